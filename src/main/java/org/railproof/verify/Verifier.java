package org.railproof.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.railproof.engine.explicit.ExplicitSearch;
import org.railproof.evidence.Checker;
import org.railproof.model.Model;
import org.railproof.solver.SolverKind;

/** Decides the properties of a model. Any number of verifications may run at once. */
public final class Verifier {
    private Verifier() {}

    /** Verifies with no time limit and no progress reports. */
    public static Outcome verify(Model model, Options options) {
        return verify(model, options, Cancellation.onRequest(), Progress.SILENT);
    }

    /**
     * Runs the chosen engines until all is decided, they can do no more, or the run is cancelled. An interrupt of the
     * calling thread cancels it too.
     *
     * @throws UnsoundResultException if a proof or a trace fails its check
     */
    public static Outcome verify(Model model, Options options, Cancellation cancellation, Progress progress) {
        return verify(model, options, cancellation, progress, solver -> Lineup.of(options, solver));
    }

    static Outcome verify(
            Model model,
            Options options,
            Cancellation cancellation,
            Progress progress,
            Function<SolverKind, Lineup> engines) {
        List<String> notes = new ArrayList<>();
        SolverKind solver = chooseSolver(options.solver(), notes);
        // A fault in one solver must not be able to both find a proof and pass it.
        Checker.Backend backend = solver == SolverKind.Z3 ? Checker.Backend.SAT4J : Checker.Backend.Z3;
        if (backend == Checker.Backend.Z3 && options.engine() != EngineChoice.BMC) {
            Checker.warmUp();
        }
        Lineup lineup = engines.apply(solver);
        Portfolio portfolio = new Portfolio(model, options, backend, cancellation, progress);
        portfolio.run(lineup);
        Ledger ledger = portfolio.ledger();
        notes.addAll(ledger.notes());
        if (portfolio.ranOutOfMemory()) {
            notes.add("An engine ran out of memory; allow more with RAILPROOF_OPTS=-Xmx8g.");
        }
        String reason =
                cancellation.reason().orElse(portfolio.ranOutOfMemory() ? "the memory ran out" : limit(options));
        boolean counted = options.engine() == EngineChoice.EXPLICIT;
        return ledger.outcome(
                reason,
                lineup.explicit().map(ExplicitSearch::states).orElse(OptionalLong.empty()),
                counted ? "no solver" : solver.title(),
                List.copyOf(notes));
    }

    private static SolverKind chooseSolver(SolverChoice choice, List<String> notes) {
        SolverKind wanted =
                switch (choice) {
                    case AUTO, BUILTIN -> SolverKind.BUILTIN;
                    case SAT -> SolverKind.SAT4J;
                    case Z3 -> SolverKind.Z3;
                };
        wanted.problem()
                .ifPresent(problem -> notes.add(wanted.title() + " cannot be loaded, so Sat4j was used: " + problem));
        return wanted.problem().isEmpty() ? wanted : SolverKind.SAT4J;
    }

    /** Why the engines left something undecided when nothing stopped them. */
    private static String limit(Options options) {
        int depth = options.depth().orElse(Options.DEFAULT_DEPTH);
        return switch (options.engine()) {
            case BMC -> "there is no trace of up to " + depth + " steps, and bmc proves nothing beyond";
            case KIND -> "induction to depth " + depth + " does not decide it";
            case EXPLICIT -> "there are too many states or inputs to try them all";
            case AUTO, IC3 -> "no engine decided it within its effort";
        };
    }
}
