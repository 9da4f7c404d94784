package org.railproof.engine.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;

/**
 * Tries to reach a given cube. Cubes that the samples lack by accident mostly join situations that have been seen apart,
 * so it runs the errands that led to each of them, each until its literal holds.
 */
public final class Pursuer {
    /** Later tries start from some earlier state, which costs time in proportion to the whole model. */
    public static final int LOCAL_TRIES = 3;

    /** Literals more frequent than this are left to chance. */
    private static final double COMMON = 0.2;

    private static final int MOST_ALTERNATIVES = 12;
    /** A change of start costs time in proportion to the whole model. */
    private static final int PURSUITS_PER_START = 256;

    private final Simulator simulator;
    private final Explorer explorer;
    private final Machine machine;
    private final History history;
    private final Samples samples;
    private int pursuits;
    private final SplittableRandom random;

    /** An errand under way in some lanes. */
    private record Begun(Task task, long lanes) {}

    public Pursuer(Simulator simulator, Samples samples, Explorer explorer) {
        this.explorer = explorer;
        this.simulator = simulator;
        machine = simulator.machine();
        history = simulator.history();
        this.samples = samples;
        random = simulator.random();
    }

    /** Makes some tries at a cube of variables' literals. Only a try that succeeds stays in the history. */
    public Optional<Sighting> pursue(int[] cube, int tries) {
        List<Integer> rare = new ArrayList<>(Arrays.stream(cube)
                .boxed()
                .filter(literal -> simulator.isRareWork(literal, COMMON))
                .sorted(Comparator.comparingDouble(literal -> -history.frequency(literal)))
                .toList());
        // Errands succeed most often where none is half done.
        simulator.anchorAt(explorer.calmTime(pursuits++ / PURSUITS_PER_START));
        int start = history.now();
        for (int attempt = 0; attempt < tries; attempt++) {
            if (attempt >= LOCAL_TRIES) {
                startElsewhere(cube);
            }
            run(rare, cube, attempt % 2 == 0);
            Optional<Sighting> reached = samples.find(cube, start + 1, -1L);
            if (reached.isPresent()) {
                return reached;
            }
            simulator.forgetAfter(start);
            if (attempt > 0 && rare.size() > 1) {
                Collections.swap(rare, random.nextInt(rare.size()), random.nextInt(rare.size()));
            }
        }
        return Optional.empty();
    }

    /** Whether one errand raises all the cube's rare literals, so that its own runs were many tries at the cube. */
    public boolean isWellTried(int[] cube) {
        List<List<Task>> raising = Arrays.stream(cube)
                .filter(literal -> history.frequency(literal) < COMMON)
                .mapToObj(simulator::tasksThatRaised)
                .toList();
        return !raising.isEmpty()
                && raising.get(0).stream().anyMatch(task -> raising.stream().allMatch(tasks -> tasks.contains(task)));
    }

    /** Goes back to where all of the cube but one literal held. */
    private void startElsewhere(int[] cube) {
        int omitted = cube[random.nextInt(cube.length)];
        int[] rest = Arrays.stream(cube).filter(literal -> literal != omitted).toArray();
        samples.findAround(rest, random.nextInt(history.now() + 1)).ifPresent(base -> {
            simulator.returnTo(base.time(), -1L);
            simulator.settle(-1L);
        });
    }

    private void run(List<Integer> rare, int[] cube, boolean prepareFirst) {
        List<Begun> begun = new ArrayList<>();
        long going = -1L;
        for (int i = rare.size() - 1; prepareFirst && i >= 0; i--) {
            going = begin(rare.get(i), going, begun);
        }
        for (int i = 0; i < rare.size(); i++) {
            int literal = rare.get(i);
            going = prepareFirst ? going : begin(literal, going, begun);
            if (i == rare.size() - 1) {
                simulator.nudge(cube, going);
            }
            for (Begun errand : begun) {
                if (simulator.tasksThatRaised(literal).contains(errand.task)) {
                    errand.task.workUntil(literal, errand.lanes & going);
                    if (isUndoneByEvents(literal)) {
                        errand.task.workKeeping(literal, errand.lanes & going & simulator.someLanes(0.5));
                    }
                }
            }
        }
        simulator.nudge(cube, going);
        for (Begun errand : begun) {
            errand.task.work(errand.lanes & going, -1L);
            simulator.nudge(cube, going);
        }
    }

    private boolean isUndoneByEvents(int literal) {
        return Arrays.stream(machine.raisers(Net.not(literal)))
                .noneMatch(move -> machine.moves().get(move).isReaction());
    }

    /** Prepares, in each lane, some errand that can raise the literal. Returns the lanes in which there is hope. */
    private long begin(int literal, long lanes, List<Begun> begun) {
        List<Task> tasks = simulator.tasksThatRaised(literal);
        long served = simulator.lanes().word(literal);
        for (Begun errand : begun) {
            served |= tasks.contains(errand.task) && random.nextInt(4) > 0 ? errand.lanes : 0;
        }
        int first = random.nextInt(tasks.size());
        for (int i = 0; i < Math.min(tasks.size(), MOST_ALTERNATIVES) && (lanes & ~served) != 0; i++) {
            Task task = tasks.get((first + i) % tasks.size());
            long prepared = task.prepare(lanes & ~served & (task.readyLanes() | simulator.someLanes(0.5)));
            if (prepared != 0) {
                begun.add(new Begun(task, prepared));
                served |= prepared;
            }
        }
        return lanes & served;
    }
}
