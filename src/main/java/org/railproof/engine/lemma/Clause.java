package org.railproof.engine.lemma;

/** A clause of the {@link LocalSolver}. */
final class Clause {
    static final int NO_LEMMA = -1;

    final int[] literals;
    final int lemma;

    /** For three literals or more: one that the background makes true, in whose list the clause is kept. */
    int keeper = -1;

    /** The literal that last satisfied it. */
    int satisfier;

    Clause(int[] literals, int lemma) {
        this.literals = literals;
        this.lemma = lemma;
        satisfier = literals[0];
    }
}
