package org.railproof.engine.explicit;

import java.util.Arrays;

/** A set of packed states, numbered in order of arrival, each with the state that it was first reached from. */
final class StateStore {
    static final int NO_PARENT = -1;

    private static final int PAGE_BITS = 12;
    private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

    private final int words;
    private long[][] pages = new long[16][];
    private int[] parents = new int[1024];
    /** Open addressing. An entry is a state's hash above its number plus one, so most misses read no state. */
    private long[] table = new long[2048];

    private int size;

    StateStore(int words) {
        this.words = words;
    }

    /** About the most that a state costs, while the table doubles. */
    static long bytesPerState(int words) {
        return Long.BYTES * (long) words + 48;
    }

    int size() {
        return size;
    }

    int parent(int state) {
        return parents[state];
    }

    void copy(int state, long[] target, int offset) {
        System.arraycopy(pages[state >>> PAGE_BITS], (state & PAGE_MASK) * words, target, offset, words);
    }

    long[] get(int state) {
        long[] packed = new long[words];
        copy(state, packed, 0);
        return packed;
    }

    /** Returns the state's number, which is new if the state is. */
    int add(long[] packed, int parent) {
        int hash = hash(packed);
        int slot = hash & (table.length - 1);
        for (long entry = table[slot]; entry != 0; entry = table[slot]) {
            if ((int) (entry >>> 32) == hash && matches((int) entry - 1, packed)) {
                return (int) entry - 1;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        append(packed, parent);
        table[slot] = ((long) hash << 32) | size;
        if (size > table.length / 8 * 5) {
            grow();
        }
        return size - 1;
    }

    private void append(long[] packed, int parent) {
        int page = size >>> PAGE_BITS;
        if ((size & PAGE_MASK) == 0) {
            pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
            pages[page] = new long[words << PAGE_BITS];
        }
        parents = size < parents.length ? parents : Arrays.copyOf(parents, 2 * size);
        System.arraycopy(packed, 0, pages[page], (size & PAGE_MASK) * words, words);
        parents[size++] = parent;
    }

    private boolean matches(int state, long[] packed) {
        long[] page = pages[state >>> PAGE_BITS];
        int offset = (state & PAGE_MASK) * words;
        for (int i = 0; i < words; i++) {
            if (page[offset + i] != packed[i]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        long[] larger = new long[2 * table.length];
        for (long entry : table) {
            if (entry != 0) {
                int slot = (int) (entry >>> 32) & (larger.length - 1);
                while (larger[slot] != 0) {
                    slot = (slot + 1) & (larger.length - 1);
                }
                larger[slot] = entry;
            }
        }
        table = larger;
    }

    private static int hash(long[] packed) {
        long mixed = 0;
        for (long word : packed) {
            mixed = (mixed ^ word) * 0x9E3779B97F4A7C15L;
            mixed ^= mixed >>> 32;
        }
        return (int) ((mixed * 0xBF58476D1CE4E5B9L) >>> 32);
    }
}
