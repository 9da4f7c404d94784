package org.railproof.controlbox;

import java.util.List;

/**
 * A train with its fixed route.
 *
 * @param route the segments in travel order; it starts on the first
 * @param boxes the box at the far end of each of those segments; the last one is never crossed
 */
record Train(String id, List<String> route, List<Box> boxes) {

    /** How many boxes it crosses. */
    int moves() {
        return route.size() - 1;
    }

    String segment(int index) {
        return route.get(index);
    }

    Box box(int index) {
        return boxes.get(index);
    }

    /** The branch that the box must be linked to for this move. */
    String branchAt(int move) {
        return segment(box(move).stem().equals(segment(move)) ? move + 1 : move);
    }

    /** As the subject of a sentence. */
    String words() {
        return "train " + id;
    }
}
