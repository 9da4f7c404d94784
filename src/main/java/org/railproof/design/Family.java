package org.railproof.design;

import java.util.Locale;
import org.railproof.input.Limits;
import org.railproof.station.Plan;

/** The synthetic stations that exist at any size. Each has two numbers, as in {@code line-8x4}. */
public enum Family {
    LINE(1),
    YARD(2);

    private static final int BYTES_PER_ROUTE = 500;
    private static final int BYTES_PER_CONFLICT = 14;
    private static final int BYTES_PER_SECTION = 60;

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

    /** Whether the station's files stay within what Railproof reads. Conflict lists take most of their room. */
    public boolean fits(int first, int second) {
        double routes = this == LINE ? 4.0 * first * second : (first + 1.0) * first * second;
        double conflictsEach = this == LINE ? 2.0 * second + 4 : 0.9 * (first + 1.0) * (first + 1.0);
        double sectionsEach = this == LINE ? second / 2.0 + 3 : first + 2.0;
        double bytes =
                routes * (BYTES_PER_ROUTE + BYTES_PER_CONFLICT * conflictsEach + BYTES_PER_SECTION * sectionsEach);
        return routes <= Limits.PARTS / 2.0 && bytes <= Limits.FILE_BYTES;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
