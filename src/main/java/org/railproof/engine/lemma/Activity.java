package org.railproof.engine.lemma;

import java.util.Arrays;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;

/** How much each node has had to do with the recent conflicts of one query. */
final class Activity {
    private static final double GROWTH = 1.05;
    /** Until then the clauses nearest to the query come first, which gives states that are easier to explain. */
    private static final int EASY_CONFLICTS = 200;

    /** The nodes whose scores count. */
    private final Marks scored = new Marks();

    private double[] scores = {};
    private int conflicts;
    private double increment = 1;

    void grow(int nodes) {
        scores = Arrays.copyOf(scores, nodes);
    }

    void reset() {
        conflicts = 0;
        forgetScores();
    }

    private void forgetScores() {
        scored.clear();
        increment = 1;
    }

    void bump(int literal) {
        scores[Net.node(literal)] = score(literal) + increment;
        scored.add(Net.node(literal));
    }

    /** Makes the next conflict count for more than the last. */
    void age() {
        conflicts++;
        increment *= GROWTH;
        if (increment > 1e100) {
            forgetScores();
        }
    }

    boolean prefers(int literal, int other) {
        return conflicts > EASY_CONFLICTS && score(literal) > score(other);
    }

    private double score(int literal) {
        return scored.contains(Net.node(literal)) ? scores[Net.node(literal)] : 0;
    }
}
