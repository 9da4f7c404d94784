package org.railproof.verify;

import java.util.List;
import java.util.Optional;
import org.railproof.engine.Engine;
import org.railproof.engine.Liveness;
import org.railproof.engine.bmc.Bmc;
import org.railproof.engine.bmc.Houdini;
import org.railproof.engine.bmc.KInduction;
import org.railproof.engine.explicit.ExplicitSearch;
import org.railproof.engine.ic3.Ic3;
import org.railproof.engine.lemma.LemmaEngine;
import org.railproof.solver.SolverKind;

/**
 * Which engines run. Each list of engines has a thread, on which they run in turn.
 *
 * @param leading those that the others give way to
 * @param explicit the search whose traces are preferred, as they are the same in every run
 */
record Lineup(List<Engine> leading, List<List<Engine>> supporting, Optional<ExplicitSearch> explicit) {
    /** States times terms. It covers a few million states of a small station. */
    private static final long EXPLICIT_EFFORT = 4_000_000_000L;

    /** In the portfolio, deeper inductions are left to IC3, whose proofs are quicker to check. */
    private static final int PORTFOLIO_INDUCTION_DEPTH = 2;

    static Lineup of(Options options, SolverKind solver) {
        int depth = options.depth().orElse(Options.DEFAULT_DEPTH);
        return switch (options.engine()) {
            case AUTO -> portfolio(options, solver);
            case BMC ->
                new Lineup(
                        List.of(new Houdini(solver), new Bmc(solver, depth)),
                        List.of(List.of(new Liveness(new Bmc(solver, withSavingStep(depth))))),
                        Optional.empty());
            case KIND ->
                inTurn(List.of(
                        new LemmaEngine(solver),
                        new KInduction(solver, depth),
                        new Liveness(new KInduction(solver, withSavingStep(depth)))));
            // The second thread finds a lasso while the first is still trying to argue that there is none.
            case IC3 ->
                new Lineup(List.of(new Ic3(solver)), List.of(List.of(new Liveness(new Ic3(solver)))), Optional.empty());
            case EXPLICIT -> new Lineup(List.of(), List.of(), Optional.of(ExplicitSearch.counting()));
        };
    }

    static Lineup inTurn(List<Engine> engines) {
        return new Lineup(engines, List.of(), Optional.empty());
    }

    private static Lineup portfolio(Options options, SolverKind solver) {
        int depth = options.depth().orElse(Integer.MAX_VALUE);
        List<Engine> unrolling =
                List.of(new KInduction(solver, Math.min(depth, PORTFOLIO_INDUCTION_DEPTH)), new Bmc(solver, depth));
        return new Lineup(
                List.of(new LemmaEngine(solver)),
                List.of(List.of(new Ic3(solver)), unrolling),
                Optional.of(ExplicitSearch.within(EXPLICIT_EFFORT)));
    }

    /** A lasso takes one step more in its detector. */
    private static int withSavingStep(int depth) {
        return Math.max(depth, depth + 1);
    }
}
