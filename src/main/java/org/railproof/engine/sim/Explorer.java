package org.railproof.engine.sim;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.railproof.solver.IntList;

/**
 * Fills the history with varied reachable states. First work is <em>spread</em> through the system.
 * <em>Traffic</em> runs one errand at a time and keeps only what
 * completes, so the lanes drift apart without gridlock. A <em>probe</em> lets neighbouring errands get in each other's
 * way, and is then undone. A <em>walk</em> fires rules at random, and needs no advice.
 */
public final class Explorer {
    /** These lanes keep what failed too, since a faulty system may have no other way forward. */
    private static final long RECKLESS = 0xFFL << 56;

    /** Only these lanes break work off: the others stay clear for the errands that need much room. */
    private static final long DAWDLING = 0x7777_7777_7777_7777L;

    /** These lanes let in few trains, which can then cross the whole system without being blocked. */
    private static final long SPARSE = 0x2929_2929_2929_2929L;

    private static final double SPARSE_SHARE = 0.15;
    /** In a hurry an errand's share is raised to this power, which all but stops the rare ones, such as turning back. */
    private static final int HASTE = 3;

    private static final double RESTART_SHARE = 0.08;

    /** How many neighbours get the chance to take up their work after each errand. */
    private static final int NEIGHBOURS_RESUMED = 8;

    private static final int PROBE_ERRANDS = 3;
    private static final int DETOURS = 4;

    /** Spreading ends when a sweep gains only this part of the best one's gain: one in so many. */
    private static final int SPREAD_FADES_TO = 4;

    private static final int SWEEPS_OF_A_SHALLOW_SYSTEM = 4;
    /** At 12 bytes each. */
    private static final long MOST_CHANGES = 30_000_000;

    private static final int WALK_STEPS = 256;

    private final Simulator simulator;
    private final Runnable checkpoint;
    private final SplittableRandom random;
    private final Tasks tasks;
    private final int[] attempts;
    private final long[] unfinished;
    private final long[] served;
    private final IntList calmTimes = new IntList();
    private int rounds;
    private boolean hurrying;
    private int depth = 1;
    private int trafficTime;

    public Explorer(Simulator simulator, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.simulator = simulator;
        random = simulator.random();
        tasks = new Tasks(simulator);
        attempts = new int[tasks.size()];
        unfinished = new long[tasks.size()];
        served = new long[tasks.size()];
    }

    /** Gathers the samples that the search starts with: the spread, and so many rounds. */
    public void explore(int firstRounds) {
        spread();
        for (int round = 0; round < firstRounds; round++) {
            exploreFurther();
        }
    }

    /** Spreads work from where the lanes are now, and runs a round. */
    void exploreFromHere() {
        trafficTime = simulator.history().now();
        Arrays.fill(served, 0);
        explore(1);
    }

    /** Hurries work through the system until it reaches few new places, or the middle of a long one would stay empty. */
    private void spread() {
        hurrying = true;
        int sweeps = 0;
        for (int bestGain = 0, gain = 1; gain > bestGain / SPREAD_FADES_TO && hasRoom(); sweeps++) {
            int before = laneCountServed();
            simulator.noteErrands(this::runTraffic);
            calmTimes.add(trafficTime);
            gain = laneCountServed() - before;
            bestGain = Math.max(bestGain, gain);
        }
        hurrying = false;
        depth = Math.max(1, sweeps / SWEEPS_OF_A_SHALLOW_SYSTEM);
    }

    private int laneCountServed() {
        return Arrays.stream(served).mapToInt(Long::bitCount).sum();
    }

    public boolean hasRoom() {
        return simulator.history().changes() < MOST_CHANGES;
    }

    /** Runs one more round, unless the history is full, and leaves the lanes as traffic left them. */
    public void exploreFurther() {
        if (hasRoom()) {
            simulator.noteErrands(this::runTraffic);
            simulator.noteErrands(this::runTraffic);
            runProbes();
            runWalk();
            simulator.returnTo(trafficTime, -1L);
        }
    }

    /** One of the last moments at which work had spread everywhere, and none was half done. */
    int calmTime(int choice) {
        return calmTimes.get(calmTimes.size() - 1 - choice % Math.max(1, calmTimes.size() / 3));
    }

    Tasks tasks() {
        return tasks;
    }

    public int errandCount() {
        return tasks.size();
    }

    /** Gives each errand about one turn in traffic. */
    private void runTraffic() {
        simulator.returnTo(trafficTime, -1L);
        if (!hurrying) {
            // Trains can meet head on for good, so lanes start afresh; seldom, where they take long to fill again.
            long reckless = ++rounds % (4 * depth) == 0 ? RECKLESS : 0;
            simulator.returnTo(0, reckless | simulator.someLanes(RESTART_SHARE / (depth * depth)));
        }
        for (int i = 0; i < tasks.size(); i++) {
            checkpoint.run();
            int start = simulator.history().now();
            runLeastTried();
            work(i, unfinished[i]);
            avoidBuzzing(start);
        }
        trafficTime = simulator.history().now();
    }

    /**
     * No event can happen in a lane that buzzes for good, so it goes back to the moment. Where every errand that looks
     * ready ends like that, another may still open the way.
     */
    private void avoidBuzzing(int start) {
        long buzzing = simulator.lanes().restless();
        simulator.returnTo(start, buzzing);
        for (int i = 0; i < DETOURS && buzzing != 0; i++) {
            int before = simulator.history().now();
            long prepared = tasks.get(random.nextInt(tasks.size())).prepare(buzzing);
            buzzing &= ~prepared | simulator.lanes().restless();
            simulator.returnTo(before, buzzing);
        }
    }

    /** Probes around each errand once, from the state that traffic has reached. */
    private void runProbes() {
        for (int task = 0; task < tasks.size(); task++) {
            checkpoint.run();
            simulator.anchorAt(trafficTime);
            if (random.nextDouble() < tasks.get(task).share()) {
                probe(task);
            }
        }
    }

    /** Walks at random from the state that traffic has reached or, without errands, from any recorded one. */
    private void runWalk() {
        for (int group = 0; group < 8; group++) {
            int start = tasks.size() == 0 ? random.nextInt(simulator.history().now() + 1) : trafficTime;
            simulator.returnTo(start, simulator.someLanes(0.25));
        }
        walk(WALK_STEPS + simulator.machine().moves().size());
    }

    private void runLeastTried() {
        int chosen = -1;
        int offset = random.nextInt(tasks.size());
        int ties = 0;
        for (int i = 0; i < tasks.size(); i++) {
            int task = (offset + i) % tasks.size();
            if ((chosen < 0 || attempts[task] <= attempts[chosen])
                    && tasks.get(task).readyLanes() != 0) {
                ties = chosen >= 0 && attempts[task] == attempts[chosen] ? ties + 1 : 1;
                chosen = random.nextInt(ties) == 0 ? task : chosen;
            }
        }
        if (chosen < 0) {
            return;
        }
        attempts[chosen]++;
        Task task = tasks.get(chosen);
        long lanes = task.readyLanes() & simulator.someLanes(hurrying ? Math.pow(task.share(), HASTE) : task.share());
        if (task.isReadyAtFirst()) {
            lanes &= ~SPARSE | simulator.someLanes(SPARSE_SHARE);
        }
        int start = simulator.history().now();
        long prepared = task.prepare(lanes);
        simulator.returnTo(start, lanes & ~prepared & ~RECKLESS);
        served[chosen] |= prepared;
        work(chosen, prepared);
        for (int i = 0; i < NEIGHBOURS_RESUMED; i++) {
            int other = tasks.neighbour(task).index();
            work(other, unfinished[other]);
        }
    }

    /** Work that is broken off stays as the surroundings of other errands, until a neighbour takes it up. */
    private void work(int index, long lanes) {
        if (lanes != 0) {
            Task task = tasks.get(index);
            long broken = task.work(lanes, hurrying ? 0 : DAWDLING);
            unfinished[index] = (unfinished[index] & ~lanes) | broken | (lanes & ~task.completedLanes());
        }
    }

    private void probe(int focus) {
        Task task = tasks.get(focus);
        long ready = task.readyLanes();
        // Before and after, so that the errand both meets its neighbours' work and is met by it.
        if (random.nextBoolean()) {
            beginNeighbours(focus, -1L);
            task.work(task.prepare(task.readyLanes() | simulator.someLanes(0.25)), 0);
        } else {
            long prepared = task.prepare(ready | simulator.someLanes(0.5));
            task.work(prepared, -1L);
            beginNeighbours(focus, prepared);
            task.work(prepared, 0);
        }
    }

    private void beginNeighbours(int focus, long lanes) {
        for (int i = 0; i < PROBE_ERRANDS; i++) {
            Task other = tasks.neighbour(tasks.get(focus));
            long wanted = lanes & ((other.readyLanes() & simulator.someLanes(0.75)) | simulator.someLanes(0.25));
            other.work(other.prepare(wanted) | (unfinished[other.index()] & lanes), simulator.someLanes(0.75));
            other.disturb(lanes & simulator.someLanes(0.25));
        }
    }

    private void walk(int steps) {
        int moves = simulator.machine().moves().size();
        int misses = 0;
        for (int step = 0; step < steps && moves > 0 && misses < 4 * moves; ) {
            if (misses % moves == 0) {
                checkpoint.run();
                simulator.shuffleInputs();
            }
            int reaction = random.nextBoolean() ? simulator.lanes().enabledReaction(-1L, random) : -1;
            int move = reaction >= 0 ? reaction : random.nextInt(moves);
            if (simulator.fire(move, moves == 1 ? -1L : random.nextLong()) != 0) {
                step++;
                misses = 0;
            } else {
                misses++;
            }
        }
    }
}
