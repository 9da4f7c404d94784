package org.railproof.engine.ic3;

import java.util.BitSet;
import java.util.List;

/** A cube that a frame excludes. */
final class Lemma {
    /** State literals, in order. */
    final int[] cube;

    private final long signature;
    /** The true literals of a state that last kept the lemma from being pushed; empty if there is none. */
    private final BitSet obstacle = new BitSet();

    private int lemmasSeen;

    Lemma(int[] cube) {
        this.cube = cube;
        long bits = 0;
        for (int literal : cube) {
            bits |= 1L << (literal % Long.SIZE);
        }
        signature = bits;
    }

    /** Whether this excludes all that the other does. */
    boolean subsumes(Lemma other) {
        if (cube.length > other.cube.length || (signature & ~other.signature) != 0) {
            return false;
        }
        int matched = 0;
        for (int i = 0; i < other.cube.length && matched < cube.length; i++) {
            matched += other.cube[i] == cube[matched] ? 1 : 0;
        }
        return matched == cube.length;
    }

    /** Remembers a state of the frame, which has taken in so many lemmas, that steps into the cube. */
    void obstruct(BitSet state, int lemmasOfFrame) {
        obstacle.clear();
        obstacle.or(state);
        lemmasSeen = lemmasOfFrame;
    }

    /** Whether that state is still in the frame, so that another try at pushing would fail. */
    boolean isObstructed(List<Lemma> historyOfFrame) {
        while (!obstacle.isEmpty() && lemmasSeen < historyOfFrame.size()) {
            if (historyOfFrame.get(lemmasSeen++).excludes(obstacle)) {
                obstacle.clear();
            }
        }
        return !obstacle.isEmpty();
    }

    private boolean excludes(BitSet state) {
        for (int literal : cube) {
            if (!state.get(literal)) {
                return false;
            }
        }
        return true;
    }
}
