package org.railproof.verify;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.railproof.evidence.EvidenceException;
import org.railproof.evidence.Proof;
import org.railproof.evidence.Replayer;
import org.railproof.evidence.Replayer.Witness;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Terms;
import org.railproof.model.Trace;
import org.railproof.model.Variable;

/** The way from the engines to the ledger: nothing gets there without passing its check. Thread-safe. */
final class Findings {
    private final Model model;
    private final Ledger ledger;
    private final Auditor auditor;
    private final Replayer replayer;
    private volatile List<Expr> invariants = List.of();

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
        invariants =
                Stream.concat(invariants.stream(), established(proof).stream()).toList();
        proof.properties().forEach(name -> ledger.update(name, Standing::awaitProof));
    }

    List<Expr> invariants() {
        return invariants;
    }

    private List<Expr> established(Proof proof) {
        if (proof instanceof Proof.Inductive inductive) {
            return inductive.lemmas();
        }
        return proof.properties().stream()
                .flatMap(name -> model.property(name).stream())
                .filter(property -> property.claim() instanceof Claim.Invariant)
                .flatMap(property -> property.claim().formulas().stream())
                .filter(formula -> Terms.variables(formula).stream().noneMatch(Variable::isInput))
                .toList();
    }
}
