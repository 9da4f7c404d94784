package org.railproof.verify;

import org.jspecify.annotations.Nullable;
import org.railproof.bits.BitModel;
import org.railproof.model.Model;

/** What the threads of one verification share. */
final class Session {
    final Model model;
    final Options options;
    final Ledger ledger;
    final Findings findings;
    volatile String status = "";
    private @Nullable BitModel bits;

    Session(Model model, Options options, Ledger ledger, Findings findings) {
        this.model = model;
        this.options = options;
        this.ledger = ledger;
        this.findings = findings;
    }

    /** Made by the first engine that asks: explicit search never does. */
    synchronized BitModel bits() {
        if (bits == null) {
            bits = BitModel.of(model);
        }
        return bits;
    }
}
