package org.railproof.verify;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.railproof.bits.BitModel;
import org.railproof.model.Model;

/** What the threads of one verification share. */
final class Session {
    final Model model;
    final Options options;
    final Ledger ledger;
    final AtomicInteger tracesInWork = new AtomicInteger();
    final Findings findings;
    /** Where engines' traces are shortened. */
    final Executor shortening;

    volatile String status = "";
    private @Nullable BitModel bits;

    Session(Model model, Options options, Ledger ledger, Findings findings, Executor shortening) {
        this.shortening = shortening;
        this.model = model;
        this.options = options;
        this.ledger = ledger;
        this.findings = findings;
    }

    /** Whether the {@link Settlement} should try. A goal's witness is deep and no fault, so the portfolio spares it. */
    boolean needsSettlement(Standing standing) {
        return options.aim() == Options.Aim.SHORTEST_TRACES
                && standing.isUnsettled()
                && !(standing.isGoal() && options.engine() == EngineChoice.AUTO);
    }

    /** Made by the first engine that asks: explicit search never does. */
    synchronized BitModel bits() {
        if (bits == null) {
            bits = BitModel.of(model);
        }
        return bits;
    }
}
