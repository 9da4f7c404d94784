package org.railproof.circuit;

/** Counts the work spent on one diagram, so that one that is too tangled is refused and does not hang. */
final class Budget {
    private long left;

    /** The work is used up. */
    static final class Exceeded extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    Budget(long steps) {
        left = steps;
    }

    void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new Exceeded();
        }
    }
}
