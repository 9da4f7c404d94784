package org.railproof.engine.sim;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/** Fires events that no errand plans, near a place or in the wake of the latest ones. So a stray train runs on. */
final class Ripples {
    private static final int TRIES_PER_EVENT = 8;
    /** The wake reaches back by up to two to this power of moments. */
    private static final int LONGEST_WAKE = 9;

    private final Simulator simulator;
    private final Machine machine;
    private final SplittableRandom random;
    private final IntList[] eventsAt;
    private final int[] fired;

    Ripples(Simulator simulator) {
        this.simulator = simulator;
        machine = simulator.machine();
        random = simulator.random();
        fired = new int[machine.moves().size()];
        eventsAt = IntList.lists(machine.variableCount() + 1);
        machine.moves().stream().filter(move -> !move.isReaction()).forEach(this::index);
    }

    private void index(Machine.Move event) {
        IntStream read = IntStream.of(machine.net().causes(event.guard())).map(Net::node);
        IntStream.concat(IntStream.of(event.targets()), read)
                .filter(node -> !machine.isHub(node))
                .distinct()
                .forEach(node -> eventsAt[node].add(event.index()));
    }

    /** Fires up to so many events, each near one that has fired after the given moment. */
    void follow(int since, int events) {
        History history = simulator.history();
        int done = 0;
        for (int i = 0; i < TRIES_PER_EVENT * events && done < events && history.now() > since; i++) {
            int wake = Math.min(history.now() - since, 1 << random.nextInt(2, LONGEST_WAKE + 1));
            int move = history.moveAt(history.now() - random.nextInt(wake));
            if (move >= 0
                    && !machine.moves().get(move).isReaction()
                    && fireNear(machine.moves().get(move).targets(), simulator.someLanes(0.6))) {
                done++;
            }
        }
    }

    /** Fires an event that reads or writes one of the variables. Those that are nearly always possible give way. */
    boolean fireNear(int[] nodes, long lanes) {
        if (nodes.length == 0) {
            return false;
        }
        IntList events = eventsAt[nodes[random.nextInt(nodes.length)]];
        int chosen = -1;
        double best = 0;
        for (int i = 0; i < events.size(); i++) {
            int event = events.get(i);
            double score =
                    (simulator.lanes().enabled(event) & lanes) == 0 ? 0 : random.nextDouble() / (1 + fired[event]);
            if (score > best) {
                best = score;
                chosen = event;
            }
        }
        if (chosen >= 0) {
            fired[chosen]++;
            simulator.settle(simulator.fire(chosen, lanes));
        }
        return chosen >= 0;
    }
}
