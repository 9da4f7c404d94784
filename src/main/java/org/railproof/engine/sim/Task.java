package org.railproof.engine.sim;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.model.Errand;

/** A compiled {@link Errand}. */
final class Task {
    private final int index;
    private final Simulator simulator;
    private final double share;
    private final int ready;
    private final boolean isReadyAtFirst;
    private final int firstWork;
    private final int[][] moves;
    private final int[] done;
    private final int[] footprint;

    Task(int index, Simulator simulator, Errand errand) {
        this.index = index;
        this.simulator = simulator;
        Machine machine = simulator.machine();
        Lanes lanes = simulator.lanes();
        share = errand.share();
        ready = lanes.watch(machine.literal(errand.ready()));
        isReadyAtFirst = readyLanes() != 0;
        firstWork = errand.preparation().size();
        List<Errand.Stage> stages = Stream.concat(errand.preparation().stream(), errand.work().stream())
                .toList();
        moves = stages.stream().map(stage -> machine.movesNamed(stage.rules())).toArray(int[][]::new);
        done = stages.stream()
                .mapToInt(stage -> lanes.watch(machine.literal(stage.done())))
                .toArray();
        footprint = findFootprint();
    }

    int index() {
        return index;
    }

    /** The watched literal that says where the errand is worth trying. */
    int ready() {
        return ready;
    }

    double share() {
        return share;
    }

    boolean isReadyAtFirst() {
        return isReadyAtFirst;
    }

    long readyLanes() {
        return simulator.lanes().word(ready);
    }

    long completedLanes() {
        return done.length == 0 ? -1L : simulator.lanes().word(done[done.length - 1]);
    }

    /** The variables that the errand's events write, hubs aside. */
    int[] footprint() {
        return footprint;
    }

    private int[] findFootprint() {
        Machine machine = simulator.machine();
        IntStream written = Arrays.stream(moves)
                .flatMapToInt(Arrays::stream)
                .flatMap(move -> Arrays.stream(machine.moves().get(move).targets()));
        return IntStream.concat(
                        written, Arrays.stream(machine.net().causes(ready)).map(Net::node))
                .filter(node -> !machine.isHub(node))
                .distinct()
                .toArray();
    }

    /** Fires any one of the errand's events, in or out of turn. */
    void disturb(long lanes) {
        simulator.blame(null);
        int[] stage = moves.length == 0 ? new int[0] : moves[simulator.random().nextInt(moves.length)];
        if (stage.length > 0) {
            simulator.settle(simulator.fire(stage[simulator.random().nextInt(stage.length)], lanes));
        }
    }

    /** Runs the preparation, and returns the lanes in which it succeeded. */
    long prepare(long lanes) {
        for (int stage = 0; stage < firstWork; stage++) {
            runStage(moves[stage], done[stage], lanes, 0, Net.FALSE);
        }
        return firstWork == 0 ? lanes : lanes & simulator.lanes().word(done[firstWork - 1]);
    }

    /** Runs only the first stage of the preparation. */
    void startPreparing(long lanes) {
        if (firstWork > 0) {
            runStage(moves[0], done[0], lanes, 0, Net.FALSE);
        }
    }

    /** Runs the later stages of the preparation, even where a stage advises against its own events. */
    void finishPreparing(long lanes) {
        for (int stage = 1; stage < firstWork; stage++) {
            runStage(moves[stage], done[stage], lanes, 0, Net.FALSE);
            for (int i = 0; i < moves[stage].length; i++) {
                long unprepared = lanes & ~simulator.lanes().word(done[firstWork - 1]);
                fireOne(
                        moves[stage],
                        simulator.random().nextInt(moves[stage].length),
                        unprepared & simulator.someLanes(0.75));
            }
        }
    }

    /** Runs the work, breaking off in some of the interruptible lanes at random events. Returns those lanes. */
    long work(long lanes, long interruptible) {
        long going = lanes;
        for (int stage = firstWork; stage < moves.length; stage++) {
            going = runStage(moves[stage], done[stage], going, interruptible, Net.FALSE);
        }
        return lanes & ~going;
    }

    /** Runs the work in each lane until a variable's literal holds there. */
    void workUntil(int literal, long lanes) {
        for (int stage = firstWork; stage < moves.length; stage++) {
            runStage(moves[stage], done[stage], lanes, 0, literal);
        }
    }

    /** Runs the work as far as it goes without an event that undoes a variable's literal. */
    void workKeeping(int literal, long lanes) {
        int[] undoing = simulator.machine().raisers(Net.not(literal));
        for (int stage = firstWork; stage < moves.length; stage++) {
            int[] harmless = Arrays.stream(moves[stage])
                    .filter(move -> Arrays.binarySearch(undoing, move) < 0)
                    .toArray();
            runStage(harmless, done[stage], lanes, 0, Net.FALSE);
        }
    }

    private long runStage(int[] choices, int stageDone, long lanes, long interruptible, int goal) {
        long going = lanes;
        int place = -1;
        for (int fired = 0; fired < 2 * choices.length; fired++) {
            going &= ~(interruptible & simulator.someLanes(Math.max(1.0 / 64, 1.5 / (choices.length + 1))));
            long busy = going
                    & ~simulator.lanes().word(stageDone)
                    & ~simulator.lanes().word(goal);
            // Going by turns when the choices are few tries both orders of two buttons.
            place = busy == 0
                    ? -1
                    : fireOne(
                            choices,
                            choices.length <= 2 && place >= 0
                                    ? place + 1
                                    : simulator.random().nextInt(choices.length),
                            busy);
            if (place < 0) {
                break;
            }
        }
        return going;
    }

    /** Fires the first enabled choice from a place on, lets the system settle, and returns its place or -1. */
    private int fireOne(int[] choices, int first, long lanes) {
        simulator.blame(this);
        simulator.shuffleInputs();
        for (int i = 0; i < choices.length; i++) {
            int place = (first + i) % choices.length;
            long moved = simulator.fire(choices[place], lanes);
            if (moved != 0) {
                simulator.settle(moved);
                return place;
            }
        }
        return -1;
    }
}
