package org.railproof.report;

import java.util.Locale;
import org.railproof.verify.Verdict;

/** A verdict without its evidence. */
public enum Status {
    PROVED,
    VIOLATED,
    REACHABLE,
    UNREACHABLE,
    UNKNOWN;

    public static Status of(Verdict verdict) {
        if (verdict instanceof Verdict.Proved) {
            return PROVED;
        }
        if (verdict instanceof Verdict.Violated) {
            return VIOLATED;
        }
        if (verdict instanceof Verdict.Reachable) {
            return REACHABLE;
        }
        return verdict instanceof Verdict.Unreachable ? UNREACHABLE : UNKNOWN;
    }

    /** As every report spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
