package org.railproof.engine.ic3;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railproof.engine.Board;
import org.railproof.engine.Facts;
import org.railproof.evidence.Proof;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.solver.Solver;
import org.railproof.solver.SolverKind;

/** Answers one question after another about which states can be reached, on the same frames. */
final class Reachability implements AutoCloseable {
    private final Board board;
    private final Transition transition;
    private final Frames frames;
    private final Blocker blocker;
    private final Facts facts;
    private final Solver invariants;
    private final Set<Expr> submitted = new HashSet<>();

    Reachability(Board board, SolverKind kind) {
        this.board = board;
        transition = new Transition(board.bits().model());
        frames = new Frames(board, kind, transition);
        blocker = new Blocker(transition, frames);
        facts = new Facts(board);
        invariants = kind.open(transition.circuit, board::isStopped);
        assume(facts.known());
    }

    /** If the invariants on the board rule out the condition with these formulas, as few of them as will do. */
    Optional<List<Expr>> conflict(Expr condition, List<Expr> formulas) {
        assume(facts.refresh());
        if (isPossible(condition, formulas)) {
            return Optional.empty();
        }
        List<Expr> needed = new ArrayList<>(formulas);
        needed.removeIf(formula -> !invariants.isInCore(literal(formula)));
        for (int i = needed.size() - 1; i >= 0; i--) {
            Expr tried = needed.remove(i);
            if (isPossible(condition, needed)) {
                needed.add(i, tried);
            }
        }
        return Optional.of(needed);
    }

    /** Whether no reachable state has the condition with these formulas. If so, the board gets invariants that show it. */
    boolean ruleOut(Expr condition, List<Expr> formulas) {
        int hit = literal(Exprs.and(condition, Exprs.and(formulas)));
        Optional<List<Lemma>> invariant = Optional.empty();
        frames.refreshFacts();
        blocker.keepOnly(earlier -> false);
        while (invariant.isEmpty()) {
            while (frames.solver(frames.top()).solve(hit)) {
                if (blocker.block(hit).isPresent()) {
                    return false;
                }
            }
            invariant = frames.advance();
        }
        List<Expr> fresh = new ArrayList<>(frames.formulas(invariant.get()));
        fresh.removeIf(lemma -> !submitted.add(lemma));
        board.submit(new Proof.Inductive(fresh, List.of()));
        return true;
    }

    private boolean isPossible(Expr condition, List<Expr> formulas) {
        List<Expr> all = new ArrayList<>(List.of(condition));
        all.addAll(formulas);
        return invariants.solve(all.stream().mapToInt(this::literal).toArray());
    }

    private int literal(Expr formula) {
        return transition.encoder.literal(board.bits().lower(formula));
    }

    private void assume(List<Expr> lowered) {
        lowered.forEach(formula -> transition.encoder.clauses(formula).forEach(invariants::add));
    }

    @Override
    public void close() {
        frames.close();
        invariants.close();
    }
}
