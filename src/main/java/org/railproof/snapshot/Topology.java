package org.railproof.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A well-formed station graph. All maps keep the order of the file.
 *
 * @param neighbours for each section, the adjacent ones
 * @param points by their section
 * @param signals for a move, the signal that governs it
 */
record Topology(
        Map<String, List<String>> neighbours,
        Map<String, Points> points,
        List<Crossing> crossings,
        Map<Move, String> signals) {

    /** The name of the open line, which is no section. */
    static final String OPEN_LINE = "ol";

    enum Side {
        LEFT,
        RIGHT
    }

    record Move(String from, String to) {}

    record Crossing(String one, String other) {}

    record Points(String section, String left, String right) {
        String branch(Side side) {
            return side == Side.LEFT ? left : right;
        }
    }

    List<String> sections() {
        return List.copyOf(neighbours.keySet());
    }

    List<String> neighboursOf(String section) {
        return neighbours.getOrDefault(section, List.of());
    }

    /** The branch by which the move leaves points, if it does. */
    Optional<Side> branchOf(Move move) {
        Points left = points.get(move.from());
        return List.of(Side.values()).stream()
                .filter(side -> left != null && left.branch(side).equals(move.to()))
                .findFirst();
    }
}
