package org.railproof.evidence;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;

/** What the provers of one checker share: the choice of solver, the transcript, and the order to stop. */
final class Provers {
    private final Optional<Transcript> transcript;
    private final Set<SatSolver> running = ConcurrentHashMap.newKeySet();
    private volatile Checker.Backend backend = Checker.Backend.Z3;
    private volatile String means = "";
    private volatile boolean cancelled;

    Provers(Optional<Transcript> transcript) {
        this.transcript = transcript;
    }

    /** Starts on another proof. */
    void begin(Checker.Backend wanted) {
        backend = wanted;
        means = "the interpreter";
    }

    /** What has decided the obligations since {@link #begin}. */
    String means() {
        return means;
    }

    Optional<Transcript> transcript() {
        return transcript;
    }

    synchronized Prover assuming(List<Clause> assumptions) {
        if (!means.startsWith("unit")) {
            means = "unit propagation";
        }
        transcript.ifPresent(
                log -> log.assume(assumptions.stream().map(Clause::formula).toList()));
        return new Prover(this, assumptions);
    }

    SatSolver startSolver() {
        boolean z3 = backend == Checker.Backend.Z3 && Z3Sat.problem().isEmpty();
        SatSolver solver = z3 ? new Z3Sat() : new Sat4jSat();
        synchronized (this) {
            means = "unit propagation and " + (z3 ? "Z3" : "Sat4j");
        }
        running.add(solver);
        return solver;
    }

    void endSolver(SatSolver solver) {
        running.remove(solver);
        solver.close();
    }

    void cancel() {
        cancelled = true;
        running.forEach(SatSolver::interrupt);
    }

    void stopIfCancelled() {
        if (cancelled) {
            throw new CancellationException("the check was cancelled");
        }
    }
}
