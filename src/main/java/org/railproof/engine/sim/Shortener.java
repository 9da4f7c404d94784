package org.railproof.engine.sim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.railproof.engine.net.Machine;
import org.railproof.solver.IntList;

/**
 * Drops events from a run until none can go without missing the target. Each lane tries another set of events to
 * leave out; events that are then disabled go too, and the reactions are filled in afresh. For models without inputs.
 */
final class Shortener {
    private static final int SPARE_REACTIONS = 256;

    /** Up to this many events, stretches are tried at every offset. */
    private static final int THOROUGH_EVENTS = 400;

    private final Machine machine;
    private final Lanes lanes;
    private final Runnable checkpoint;
    private final IntList firedMoves = new IntList();
    private LongStream.Builder firedLanes = LongStream.builder();
    private int[] run = {};
    private int[] eventPlaces = {};
    private int target;
    private long searching;

    Shortener(Machine machine, Runnable checkpoint) {
        this.machine = machine;
        this.checkpoint = checkpoint;
        lanes = new Lanes(machine);
    }

    /** A run of moves, no longer than the given one, that also ends in a state in which the cube holds. */
    int[] shorten(int[] moves, int[] cube) {
        target = lanes.watch(cube);
        adopt(moves);
        attempt(List.of(new BitSet()));
        int before;
        do {
            before = run.length;
            dropAny(byVariable());
            for (int size = eventPlaces.length / 2; size > 0; size = Math.min(size * 2 / 3, eventPlaces.length / 2)) {
                boolean dropped = true;
                while (dropped) {
                    dropped = dropAny(stretches(size));
                }
            }
            dropAny(stretches(1));
        } while (run.length < before);
        return run;
    }

    /** The start of a run, up to where the cube first holds; empty if it never does. */
    Optional<int[]> reach(int[] moves, int[] cube) {
        target = lanes.watch(cube);
        adopt(moves);
        return execute(List.of(new BitSet())) == 0 ? Optional.empty() : Optional.of(firedMoves.toArray());
    }

    private void adopt(int[] moves) {
        run = moves;
        IntList places = new IntList();
        for (int place = 0; place < moves.length; place++) {
            if (!machine.moves().get(moves[place]).isReaction()) {
                places.add(place);
            }
        }
        eventPlaces = places.toArray();
    }

    private List<BitSet> stretches(int size) {
        int stride = eventPlaces.length <= THOROUGH_EVENTS ? 1 : Math.max(1, size / 2);
        List<BitSet> cuts = new ArrayList<>();
        for (int from = eventPlaces.length - size; from >= 0; from -= stride) {
            BitSet cut = new BitSet();
            cut.set(from, from + size);
            cuts.add(cut);
        }
        return cuts;
    }

    /** For each variable, the events that write it: a thing moved there and back can only go as a whole. */
    private List<BitSet> byVariable() {
        Map<Integer, BitSet> writers = new TreeMap<>();
        for (int event = 0; event < eventPlaces.length; event++) {
            for (int node : machine.moves().get(run[eventPlaces[event]]).targets()) {
                writers.computeIfAbsent(node, key -> new BitSet()).set(event);
            }
        }
        List<BitSet> cuts = new ArrayList<>();
        for (BitSet events : writers.values().stream().distinct().toList()) {
            cuts.add(events);
            if (eventPlaces.length <= THOROUGH_EVENTS) {
                events.stream().skip(1).forEach(end -> cuts.add(events.get(0, end)));
            }
        }
        return cuts;
    }

    /** Applies as many of the cuts together as it finds possible; false if none shortens the run. */
    private boolean dropAny(List<BitSet> cuts) {
        List<BitSet> possible = new ArrayList<>();
        for (int from = 0; from < cuts.size(); from += Long.SIZE) {
            List<BitSet> batch = cuts.subList(from, Math.min(cuts.size(), from + Long.SIZE));
            long reached = execute(batch);
            for (int lane = 0; lane < batch.size(); lane++) {
                if ((reached >>> lane & 1) != 0) {
                    possible.add(batch.get(lane));
                }
            }
        }
        if (possible.isEmpty()) {
            return false;
        }
        BitSet union = new BitSet();
        for (int from = 0; from < possible.size(); ) {
            List<BitSet> growing =
                    growingUnions(union, possible.subList(from, Math.min(possible.size(), from + Long.SIZE)));
            int last = Long.SIZE - 1 - Long.numberOfLeadingZeros(execute(growing));
            union = last < 0 ? union : growing.get(last);
            from += last < 0 ? growing.size() : last + 2;
        }
        return attempt(List.of(union, possible.get(0)));
    }

    private static List<BitSet> growingUnions(BitSet start, List<BitSet> cuts) {
        List<BitSet> unions = new ArrayList<>();
        BitSet union = start;
        for (BitSet cut : cuts) {
            union = (BitSet) union.clone();
            union.or(cut);
            unions.add(union);
        }
        return unions;
    }

    /** Adopts the shortest run that one of the cuts gives, if it is shorter than the present one. */
    private boolean attempt(List<BitSet> cuts) {
        long reached = execute(cuts);
        long[] masks = firedLanes.build().toArray();
        int before = run.length;
        for (int lane = 0; lane < cuts.size(); lane++) {
            IntList moves = new IntList();
            for (int i = 0; i < masks.length; i++) {
                if ((masks[i] >>> lane & 1) != 0) {
                    moves.add(firedMoves.get(i));
                }
            }
            if ((reached >>> lane & 1) != 0 && moves.size() < run.length) {
                adopt(moves.toArray());
            }
        }
        return run.length < before;
    }

    /** Runs each cut in its own lane, and returns the lanes that reach the target. */
    private long execute(List<BitSet> cuts) {
        checkpoint.run();
        long[] omitted = new long[eventPlaces.length];
        for (int lane = 0; lane < cuts.size(); lane++) {
            long bit = 1L << lane;
            cuts.get(lane).stream().forEach(event -> omitted[event] |= bit);
        }
        long all = -1L >>> (Long.SIZE - cuts.size());
        SplittableRandom random = new SplittableRandom(0);
        firedMoves.clear();
        firedLanes = LongStream.builder();
        lanes.reset();
        searching = all & ~lanes.word(target);
        int event = 0;
        for (int place = 0; place < run.length && searching != 0; place++) {
            boolean isEvent = event < eventPlaces.length && eventPlaces[event] == place;
            if (isEvent) {
                finishReactions(random, run[place]);
            }
            step(run[place], isEvent ? ~omitted[event++] : -1L);
        }
        finishReactions(random, -1);
        return all & ~searching;
    }

    /** Lets the reactions run in those lanes in which the next event has to wait for them. */
    private void finishReactions(SplittableRandom random, int nextEvent) {
        for (int count = 0; count < SPARE_REACTIONS; count++) {
            long waiting = searching & (nextEvent < 0 ? -1L : ~lanes.enabled(nextEvent));
            int move = waiting == 0 ? -1 : lanes.enabledReaction(waiting, random);
            if (move < 0) {
                return;
            }
            step(move, waiting);
        }
    }

    private void step(int move, long wanted) {
        long fired = lanes.enabled(move) & wanted & searching;
        if (fired != 0) {
            lanes.fire(move, fired);
            firedMoves.add(move);
            firedLanes.add(fired);
            searching &= ~lanes.word(target);
        }
    }
}
