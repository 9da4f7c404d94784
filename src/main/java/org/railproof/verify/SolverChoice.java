package org.railproof.verify;

import java.util.Locale;

/** The solvers that a user can ask for. */
public enum SolverChoice {
    /** The built-in solver. */
    AUTO,
    /** Sat4j. */
    SAT,
    /** Z3, or Sat4j where its native library does not load. */
    Z3,
    BUILTIN;

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
