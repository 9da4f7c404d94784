package org.railproof.verify;

import org.railproof.bits.BitModel;
import org.railproof.model.Model;

/** What the threads of one verification share. */
final class Session {
    final Model model;
    final Options options;
    final Ledger ledger;
    final Findings findings;
    final Cancellation cancellation;
    volatile String status = "";

    Session(Model model, Options options, Cancellation cancellation) {
        this.model = model;
        this.options = options;
        this.cancellation = cancellation;
        ledger = new Ledger(model, options);
        findings = new Findings(model, ledger, new Auditor(ledger));
    }

    BitModel bits() {
        return BitModel.of(model);
    }

    boolean isOver() {
        return cancellation.isCancelled();
    }
}
