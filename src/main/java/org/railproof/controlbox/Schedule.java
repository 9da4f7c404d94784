package org.railproof.controlbox;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Looks for an order of whole moves that brings every train home. It is advice, so it may give up. */
final class Schedule {
    private static final int MOST_POSITIONS = 200_000;

    /** A train crosses the box with this index on its route. */
    record Move(Train train, int index) {}

    private Schedule() {}

    /** The moves in order; none if the search fails. */
    static List<Move> find(List<Train> trains) {
        List<Integer> goal = trains.stream().map(Train::moves).toList();
        Deque<List<Integer>> path = new ArrayDeque<>();
        Deque<Move> moves = new ArrayDeque<>();
        path.add(Collections.nCopies(trains.size(), 0));
        Set<List<Integer>> seen = new HashSet<>(path);
        while (!path.isEmpty() && (long) seen.size() * trains.size() < MOST_POSITIONS) {
            List<Integer> at = path.getLast();
            if (at.equals(goal)) {
                return List.copyOf(moves);
            }
            int mover = nextMover(trains, at, seen);
            if (mover < 0) {
                path.removeLast();
                moves.pollLast();
            } else {
                path.add(advanced(at, mover));
                seen.add(path.getLast());
                moves.add(new Move(trains.get(mover), at.get(mover)));
            }
        }
        return List.of();
    }

    private static int nextMover(List<Train> trains, List<Integer> at, Set<List<Integer>> seen) {
        Set<String> occupied = new HashSet<>();
        for (int t = 0; t < trains.size(); t++) {
            occupied.add(trains.get(t).segment(at.get(t)));
        }
        for (int t = 0; t < trains.size(); t++) {
            Train train = trains.get(t);
            int next = at.get(t) + 1;
            if (next <= train.moves() && !occupied.contains(train.segment(next)) && !seen.contains(advanced(at, t))) {
                return t;
            }
        }
        return -1;
    }

    private static List<Integer> advanced(List<Integer> at, int mover) {
        List<Integer> next = new ArrayList<>(at);
        next.set(mover, at.get(mover) + 1);
        return next;
    }
}
