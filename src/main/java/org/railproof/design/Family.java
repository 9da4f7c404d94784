package org.railproof.design;

import java.util.Locale;
import org.railproof.station.Plan;

/** The synthetic stations that exist at any size. Each has two numbers, as in {@code line-8x4}. */
public enum Family {
    LINE(1),
    YARD(2);

    private final int leastFirst;

    Family(int leastFirst) {
        this.leastFirst = leastFirst;
    }

    /** The least first number; the second is at least 1. */
    public int leastFirst() {
        return leastFirst;
    }

    public Plan plan(int first, int second) {
        return this == LINE ? LineFamily.plan(first, second) : YardFamily.plan(first, second);
    }

    /** About how many conflicts the table lists, which is what its size comes to. */
    public double conflicts(int first, int second) {
        return this == LINE ? 8.0 * first * second * (second + 2.0) : 0.7 * Math.pow(first + 1.0, 4) * second;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
