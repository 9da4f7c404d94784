package org.railproof.controlbox;

/** The paper's three models, from the most abstract to the final design. */
enum Protocol {
    /** Reserving and locking take one step each. */
    M1,
    /** Each is an exchange of request, answer and receipt. */
    M2,
    /** As M2, but a train asks only for what its next move needs. */
    M3;

    boolean hasExchanges() {
        return this != M1;
    }
}
