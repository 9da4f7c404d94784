package org.railproof.engine.sim;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.railproof.engine.net.Machine;
import org.railproof.model.Errand;
import org.railproof.solver.IntList;

/** A model's errands, and which of them meet where. */
final class Tasks {
    private final List<Task> all;
    private final IntList[] tasksAt;
    private final SplittableRandom random;

    Tasks(Simulator simulator) {
        random = simulator.random();
        Machine machine = simulator.machine();
        tasksAt = IntList.lists(machine.variableCount() + 1);
        List<Errand> errands = machine.model().errands();
        all = IntStream.range(0, errands.size())
                .mapToObj(index -> new Task(index, simulator, errands.get(index)))
                .toList();
        all.forEach(task -> Arrays.stream(task.footprint()).forEach(node -> tasksAt[node].add(task.index())));
    }

    int size() {
        return all.size();
    }

    Task get(int index) {
        return all.get(index);
    }

    /** Whether the variable is in some errand's footprint. */
    boolean touch(int node) {
        return !tasksAt[node].isEmpty();
    }

    /** One of the errands that {@link #touch} the variable. */
    Task anyAt(int node) {
        return all.get(tasksAt[node].get(random.nextInt(tasksAt[node].size())));
    }

    /** An errand that this one meets, or that meets such a one. */
    Task neighbour(Task task) {
        Task reached = task;
        for (int hops = 1 + random.nextInt(2); hops > 0 && reached.footprint().length > 0; hops--) {
            int[] footprint = reached.footprint();
            reached = anyAt(footprint[random.nextInt(footprint.length)]);
        }
        return reached;
    }
}
