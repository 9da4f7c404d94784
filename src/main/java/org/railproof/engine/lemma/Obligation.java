package org.railproof.engine.lemma;

import org.jspecify.annotations.Nullable;
import org.railproof.engine.net.Machine.Move;

/** One rule must not lead into one conjecture's cube. */
final class Obligation {
    final Conjecture owner;

    final Move move;

    /** The conjectures that discharged it; null while it is open. */
    int @Nullable [] support;

    boolean postponed;

    /** How many states the solver has found against it. */
    int failures;

    Obligation(Conjecture owner, Move move) {
        this.owner = owner;
        this.move = move;
    }
}
