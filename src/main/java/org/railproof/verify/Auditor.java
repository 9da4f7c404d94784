package org.railproof.verify;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.railproof.evidence.Checker;
import org.railproof.evidence.EvidenceException;
import org.railproof.evidence.Proof;
import org.railproof.model.Model;
import org.railproof.solver.SolverKind;

/** Checks proofs in the order of their arrival, and enters those that hold in the ledger. */
final class Auditor {
    private final Ledger ledger;
    private final Checker checker;
    private final Checker.Backend backend;
    private final Executor queue;
    private volatile boolean abandoned;

    /** The queue must run one task at a time, in order. */
    Auditor(Model model, Ledger ledger, Checker.Backend backend, Executor queue) {
        this.ledger = ledger;
        this.backend = backend;
        this.queue = queue;
        checker = new Checker(model);
    }

    void enqueue(String engine, Proof proof) {
        queue.execute(() -> check(engine, proof));
    }

    /** Stops this check and all later ones. */
    void cancel() {
        checker.cancel();
    }

    private void check(String engine, Proof proof) {
        if (abandoned) {
            throw new CancellationException();
        }
        // Later proofs may lean on this one, so they cannot be judged if its check does not finish.
        abandoned = true;
        String checkedBy;
        try {
            checkedBy = checker.check(proof, backend);
        } catch (EvidenceException failure) {
            throw new UnsoundResultException("a proof from " + engine + " fails its check", failure);
        }
        abandoned = false;
        if (backend == Checker.Backend.Z3 && checkedBy.contains(SolverKind.SAT4J.title())) {
            Checker.z3Problem()
                    .ifPresent(problem -> ledger.note("Z3 cannot be loaded, so Sat4j checked the proofs: " + problem));
        }
        ledger.accept(proof, new Verdict.Proved(engine, checkedBy));
    }
}
