package org.railproof.engine.net;

import java.util.Arrays;

/** A set of small integers that is emptied in constant time. */
public final class Marks {
    private int[] stamps = new int[64];
    private int current = 1;

    public void clear() {
        if (++current == Integer.MAX_VALUE) {
            Arrays.fill(stamps, 0);
            current = 1;
        }
    }

    public boolean contains(int item) {
        return item < stamps.length && stamps[item] == current;
    }

    /** Adds the item, and tells whether it was new. */
    public boolean add(int item) {
        if (item >= stamps.length) {
            stamps = Arrays.copyOf(stamps, 2 * item);
        }
        boolean fresh = stamps[item] != current;
        stamps[item] = current;
        return fresh;
    }
}
