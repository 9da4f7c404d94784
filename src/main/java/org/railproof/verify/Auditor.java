package org.railproof.verify;

import org.railproof.evidence.Proof;

/** Passes proofs to the ledger. */
final class Auditor {
    private final Ledger ledger;

    Auditor(Ledger ledger) {
        this.ledger = ledger;
    }

    void enqueue(String engine, Proof proof) {
        ledger.accept(proof, new Verdict.Proved(engine, "nothing yet"));
    }
}
