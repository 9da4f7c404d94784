package org.railproof.engine.lemma;

import java.util.Arrays;
import org.railproof.engine.net.Net;

/** How much each node has had to do with the recent conflicts of one query. */
final class Activity {
    private static final double GROWTH = 1.05;
    /** Until then the clauses nearest to the query come first, which gives states that are easier to explain. */
    private static final int EASY_CONFLICTS = 200;

    private double[] scores = {};
    /** A score counts only in the query that stamped it. */
    private int[] stamps = {};

    private int query = 1;
    private int conflicts;
    private double increment = 1;

    void grow(int nodes) {
        scores = Arrays.copyOf(scores, nodes);
        stamps = Arrays.copyOf(stamps, nodes);
    }

    void reset() {
        conflicts = 0;
        forgetScores();
    }

    private void forgetScores() {
        query++;
        increment = 1;
    }

    void bump(int literal) {
        scores[Net.node(literal)] = score(literal) + increment;
        stamps[Net.node(literal)] = query;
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
        return stamps[Net.node(literal)] == query ? scores[Net.node(literal)] : 0;
    }
}
