package org.railproof.solver;

import static org.railproof.solver.Clauses.LITERALS;

import java.util.Arrays;

/** The built-in solver's assignment, in the order it was made, and unit propagation by two watched literals. */
final class Trail {
    static final int NO_CLAUSE = -1;

    /** For each literal: 1 if true, -1 if false, else 0. */
    byte[] values = {};

    int[] levels = {};
    int[] reasons = {};
    int[] literals = {};
    int size;
    long propagations;

    private final Clauses clauses;
    private final Cone cone;
    private final IntList levelStarts = new IntList();
    private int propagated;

    Trail(Clauses clauses, Cone cone) {
        this.clauses = clauses;
        this.cone = cone;
    }

    void grow(int capacity) {
        values = Arrays.copyOf(values, 2 * capacity);
        levels = Arrays.copyOf(levels, capacity);
        reasons = Arrays.copyOf(reasons, capacity);
        literals = Arrays.copyOf(literals, capacity);
    }

    int level() {
        return levelStarts.size();
    }

    void openLevel() {
        levelStarts.add(size);
    }

    void assign(int literal, int reason) {
        values[literal] = 1;
        values[literal ^ 1] = -1;
        levels[literal >> 1] = levelStarts.size();
        reasons[literal >> 1] = reason;
        literals[size++] = literal;
    }

    void backtrack(int level, Decisions decisions) {
        if (level < level()) {
            int start = levelStarts.get(level);
            for (int i = size - 1; i >= start; i--) {
                values[literals[i]] = 0;
                values[literals[i] ^ 1] = 0;
                decisions.release(literals[i]);
            }
            size = start;
            propagated = start;
            levelStarts.truncate(level);
        }
    }

    /** Takes back a literal that holds without any decision, and from which nothing followed. */
    void retract(int literal) {
        int at = size - 1;
        while (literals[at] != literal) {
            at--;
        }
        System.arraycopy(literals, at + 1, literals, at, --size - at);
        propagated -= propagated > at ? 1 : 0;
        values[literal] = 0;
        values[literal ^ 1] = 0;
    }

    /** Returns a clause that is false, or {@link #NO_CLAUSE}. Under a decision it stays within the cone. */
    int propagate() {
        long inside = level() == 0 ? 0 : cone.query;
        int conflict = NO_CLAUSE;
        while (conflict == NO_CLAUSE && propagated < size) {
            propagations++;
            conflict = visitWatches(literals[propagated++] ^ 1, inside);
        }
        return conflict;
    }

    private int visitWatches(int falsified, long inside) {
        byte[] value = values;
        long[] marks = cone.marks;
        int[] arena = clauses.arena;
        int[] list = clauses.watches[falsified];
        int end = clauses.watchSizes[falsified];
        int conflict = NO_CLAUSE;
        int kept = 0;
        int next = 0;
        while (next < end && conflict == NO_CLAUSE) {
            int entry = list[next++];
            int other = list[next++];
            if (value[other] <= 0 && marks[other >> 1] >= inside) {
                if (entry >= 0) {
                    other = arena[entry + LITERALS] ^ arena[entry + LITERALS + 1] ^ falsified;
                    if (value[other] <= 0 && moveWatch(entry, falsified, other)) {
                        continue;
                    }
                }
                int clause = entry < 0 ? ~entry : entry;
                if (value[other] < 0) {
                    conflict = clause;
                } else if (value[other] == 0 && marks[other >> 1] >= inside) {
                    assign(other, clause);
                }
            }
            list[kept++] = entry;
            list[kept++] = other;
        }
        if (next < end) {
            System.arraycopy(list, next, list, kept, end - next);
        }
        clauses.watchSizes[falsified] = kept + end - next;
        return conflict;
    }

    private boolean moveWatch(int clause, int falsified, int other) {
        int[] arena = clauses.arena;
        int first = clause + LITERALS;
        for (int i = first + 2, end = first + arena[clause]; i < end; i++) {
            int literal = arena[i];
            if (values[literal] >= 0) {
                arena[first] = other;
                arena[first + 1] = literal;
                arena[i] = falsified;
                clauses.watch(literal, clause, other);
                return true;
            }
        }
        return false;
    }
}
