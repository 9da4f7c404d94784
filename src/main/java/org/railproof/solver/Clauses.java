package org.railproof.solver;

import java.util.Arrays;

/**
 * The built-in solver's clauses, end to end in one array, and their watch lists. A clause is known by its offset. It
 * starts with its size, its glue and the time of its last use; its first two literals are watched.
 */
final class Clauses {
    static final int GLUE = 1;
    static final int USED = 2;
    static final int LITERALS = 3;

    /** The glue of a clause that was given, not learnt. */
    static final int GIVEN = 0;

    private static final int DELETED = -1;
    private static final int KEPT_GLUE = 2;
    private static final int[] UNWATCHED = {};

    int[] arena = new int[1024];
    /** For each literal, pairs of a clause (complemented if it is binary) and another of its literals. */
    int[][] watches = {};

    int[] watchSizes = {};

    /** The clauses that depend on the current query's own clause. */
    private final IntList temporary = new IntList();

    private int end;
    private int wasted;
    private int learnt;

    void grow(int capacity) {
        int old = watches.length;
        watches = Arrays.copyOf(watches, 2 * capacity);
        Arrays.fill(watches, old, watches.length, UNWATCHED);
        watchSizes = Arrays.copyOf(watchSizes, 2 * capacity);
    }

    /** The number of learnt clauses that {@link #forgetHalf} chooses from. */
    int forgettable() {
        return learnt;
    }

    boolean isWasteful() {
        return wasted > end / 2;
    }

    int add(IntList literals, int glue, int time) {
        int size = literals.size();
        if (end + LITERALS + size > arena.length) {
            arena = Arrays.copyOf(arena, end + LITERALS + size + arena.length / 2);
        }
        int clause = end;
        arena[clause] = size;
        arena[clause + GLUE] = glue;
        arena[clause + USED] = time;
        for (int i = 0; i < size; i++) {
            arena[clause + LITERALS + i] = literals.get(i);
        }
        end += LITERALS + size;
        attach(clause);
        return clause;
    }

    void markTemporary(int clause) {
        temporary.add(clause);
    }

    void removeTemporary() {
        while (temporary.size() > 0) {
            int clause = temporary.pop();
            unwatch(arena[clause + LITERALS], clause);
            unwatch(arena[clause + LITERALS + 1], clause);
            learnt -= arena[clause + GLUE] > KEPT_GLUE ? 1 : 0;
            arena[clause + GLUE] = DELETED;
            wasted += LITERALS + arena[clause];
        }
    }

    void watch(int literal, int entry, int other) {
        int size = watchSizes[literal];
        if (size == watches[literal].length) {
            watches[literal] = Arrays.copyOf(watches[literal], 2 * size + 4);
        }
        watches[literal][size] = entry;
        watches[literal][size + 1] = other;
        watchSizes[literal] = size + 2;
    }

    /** Deletes the learnt clauses that have gone unused for longest, for their glue. {@link #compact} must follow. */
    void forgetHalf(int time) {
        IntList candidates = new IntList();
        for (int clause = 0; clause < end; clause += LITERALS + arena[clause]) {
            if (arena[clause + GLUE] > KEPT_GLUE) {
                candidates.add(clause);
            }
        }
        long[] ranked = new long[candidates.size()];
        for (int i = 0; i < ranked.length; i++) {
            int clause = candidates.get(i);
            long staleness = (1L + time - arena[clause + USED]) * Math.min(arena[clause + GLUE], 30);
            ranked[i] = (Math.min(staleness, Integer.MAX_VALUE) << 32) | clause;
        }
        Arrays.sort(ranked);
        for (int i = ranked.length / 2; i < ranked.length; i++) {
            arena[(int) ranked[i] + GLUE] = DELETED;
        }
    }

    /**
     * Drops what is deleted, satisfied or false, and watches anew. Nothing may be decided or left to propagate.
     *
     * @param marker the literal that temporary clauses have
     */
    void compact(byte[] values, int marker) {
        Arrays.fill(watchSizes, 0);
        temporary.clear();
        IntList kept = new IntList();
        int oldEnd = end;
        end = 0;
        wasted = 0;
        learnt = 0;
        int clause = 0;
        while (clause < oldEnd) {
            int next = clause + LITERALS + arena[clause];
            boolean needed = arena[clause + GLUE] != DELETED;
            boolean marked = false;
            kept.clear();
            for (int i = clause + LITERALS; needed && i < next; i++) {
                needed = values[arena[i]] <= 0;
                marked |= arena[i] == marker;
                if (values[arena[i]] == 0) {
                    kept.add(arena[i]);
                }
            }
            if (needed) {
                int moved = add(kept, arena[clause + GLUE], arena[clause + USED]);
                if (marked) {
                    temporary.add(moved);
                }
            }
            clause = next;
        }
    }

    private void attach(int clause) {
        int entry = arena[clause] == 2 ? ~clause : clause;
        watch(arena[clause + LITERALS], entry, arena[clause + LITERALS + 1]);
        watch(arena[clause + LITERALS + 1], entry, arena[clause + LITERALS]);
        learnt += arena[clause + GLUE] > KEPT_GLUE ? 1 : 0;
    }

    private void unwatch(int literal, int clause) {
        int[] list = watches[literal];
        int last = watchSizes[literal] - 2;
        int at = last;
        while (list[at] != clause && list[at] != ~clause) {
            at -= 2;
        }
        list[at] = list[last];
        list[at + 1] = list[last + 1];
        watchSizes[literal] = last;
    }
}
