package org.railproof.engine.lemma;

import java.util.Arrays;

/** Clauses, each with one of its literals beside it, which often saves looking at the clause. */
final class ClauseList {
    private static final Clause[] NO_CLAUSES = {};
    private static final int[] NO_HINTS = {};

    Clause[] clauses = NO_CLAUSES;
    int[] hints = NO_HINTS;
    int size;

    void add(Clause clause, int hint) {
        if (size == clauses.length) {
            clauses = Arrays.copyOf(clauses, 2 * size + 2);
            hints = Arrays.copyOf(hints, 2 * size + 2);
        }
        clauses[size] = clause;
        hints[size++] = hint;
    }

    /** Removes an entry by moving the last one into its place. */
    void swapOut(int index) {
        size--;
        clauses[index] = clauses[size];
        hints[index] = hints[size];
    }

    void remove(Clause clause) {
        for (int i = size - 1; i >= 0; i--) {
            if (clauses[i] == clause) {
                swapOut(i);
                return;
            }
        }
    }
}
