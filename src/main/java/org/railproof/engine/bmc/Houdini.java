package org.railproof.engine.bmc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.railproof.engine.Board;
import org.railproof.engine.Engine;
import org.railproof.evidence.Proof;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Terms;
import org.railproof.model.Variable;
import org.railproof.solver.Circuit;
import org.railproof.solver.Solver;
import org.railproof.solver.SolverKind;

/**
 * Proves the largest inductive part of a model's candidates and invariant claims, by dropping whatever fails (Flanagan
 * and Leino, "Houdini, an annotation assistant for ESC/Java", 2001). It decides no property; its lemmas prune a search.
 */
public record Houdini(SolverKind solver) implements Engine {
    /** Each round solves the whole model, so beyond this it would cost more than a shallow search. */
    private static final int MOST_GUESSES = 2000;

    @Override
    public String name() {
        return "houdini";
    }

    @Override
    public void run(Board board) {
        List<Expr> guesses = new ArrayList<>(Stream.concat(
                        board.model().candidates().stream(),
                        board.model().properties().stream()
                                .filter(property -> property.claim() instanceof Claim.Invariant)
                                .map(property -> property.claim().formulas().get(0)))
                .flatMap(formula -> Terms.conjuncts(formula).stream())
                .filter(formula -> Terms.variables(formula).stream().noneMatch(Variable::isInput))
                .distinct()
                .toList());
        if (guesses.isEmpty() || guesses.size() > MOST_GUESSES) {
            return;
        }
        try (Unrolling start = new Unrolling(board, solver, Unrolling.Start.INITIAL)) {
            dropFailing(
                    guesses,
                    start.solver,
                    guess -> Circuit.TRUE,
                    guess -> start.holds(0, board.bits().lower(guess)));
        }
        try (Unrolling step = new Unrolling(board, solver, Unrolling.Start.ANYWHERE)) {
            step.extend();
            dropFailing(
                    guesses,
                    step.solver,
                    guess -> step.holds(0, board.bits().lower(guess)),
                    guess -> step.holds(1, board.bits().lower(guess)));
        }
        if (!guesses.isEmpty()) {
            board.submit(new Proof.Inductive(guesses, List.of()));
        }
    }

    private static void dropFailing(
            List<Expr> guesses, Solver solver, ToIntFunction<Expr> premise, ToIntFunction<Expr> conclusion) {
        while (solver.solveWith(
                Circuit.notEach(guesses.stream().mapToInt(conclusion).toArray()),
                guesses.stream().mapToInt(premise).toArray())) {
            guesses.removeIf(guess -> !solver.value(conclusion.applyAsInt(guess)));
        }
    }
}
