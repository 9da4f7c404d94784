package org.railproof.exchange.export;

import java.util.Locale;

/** The formats that a model can be written in. */
public enum Format {
    SMT2,
    VMT,
    AIGER,
    SAL,
    RSL,
    PROMELA;

    /** Whether the format's tools check invariants only. */
    boolean isSafetyOnly() {
        return this == SMT2 || this == AIGER;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
