package org.railproof.verify;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.railproof.engine.Established;
import org.railproof.evidence.EvidenceException;
import org.railproof.evidence.Proof;
import org.railproof.evidence.Replayer;
import org.railproof.evidence.Replayer.Witness;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Trace;

/** The way from the engines to the ledger: nothing gets there without passing its check. Thread-safe. */
final class Findings {
    private final Model model;
    private final Ledger ledger;
    private final Auditor auditor;
    private final Replayer replayer;
    private final List<Expr> invariants = new CopyOnWriteArrayList<>();

    Findings(Model model, Ledger ledger, Auditor auditor) {
        this.model = model;
        this.ledger = ledger;
        this.auditor = auditor;
        this.replayer = new Replayer(model);
    }

    void addTraces(String engine, List<Witness> witnesses, BiConsumer<Standing, Trace> entry) {
        try {
            synchronized (replayer) {
                replayer.checkAll(witnesses.stream().map(this::asInModel).toList());
            }
        } catch (EvidenceException failure) {
            throw new UnsoundResultException("a trace from " + engine + " fails its replay", failure);
        }
        witnesses.forEach(witness ->
                ledger.update(witness.property().name(), standing -> entry.accept(standing, witness.trace())));
    }

    /** The claim to check is the model's, whatever the engine has passed under its name. */
    private Witness asInModel(Witness witness) {
        return new Witness(model.property(witness.property().name()).orElseThrow(), witness.trace());
    }

    /** Queues the proof before its lemmas are published, so that it is checked before any proof that uses them. */
    synchronized void addProof(String engine, Proof proof) {
        auditor.enqueue(engine, proof);
        invariants.addAll(Established.by(proof, model));
        proof.properties().forEach(name -> ledger.update(name, Standing::awaitProof));
    }

    List<Expr> invariants() {
        return List.copyOf(invariants);
    }
}
