package org.railproof.verify;

import java.util.Locale;

/** The engines that a user can ask for. */
public enum EngineChoice {
    /** All of them side by side. */
    AUTO,
    /** Bounded model checking: finds shortest traces, and proves only claims about the initial states. */
    BMC,
    /** k-induction, after a search for lemmas. */
    KIND,
    IC3,
    /** Breadth-first search, which also counts the states. */
    EXPLICIT;

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
