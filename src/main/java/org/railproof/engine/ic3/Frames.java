package org.railproof.engine.ic3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.railproof.engine.Board;
import org.railproof.engine.Facts;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.solver.Circuit;
import org.railproof.solver.Solver;
import org.railproof.solver.SolverKind;

/**
 * Frame i holds every state that i steps or fewer reach; frame 0 holds only the initial ones. Each has a solver of its
 * own. A lemma is listed in the last frame that it holds in. No property is ever assumed.
 */
final class Frames implements AutoCloseable {

    /** The history is all the lemmas that the solver was given, in order. */
    private record Frame(Solver solver, List<Lemma> lemmas, List<Lemma> history) {}

    private final Board board;
    private final SolverKind kind;
    private final Transition transition;
    private final Facts facts;
    private final List<int[]> factClauses = new ArrayList<>();
    private final List<Frame> frames = new ArrayList<>();
    private final BitSet falseInitially = new BitSet();

    Frames(Board board, SolverKind kind, Transition transition) {
        this.board = board;
        this.kind = kind;
        this.transition = transition;
        facts = new Facts(board);
        assume(facts.known());
        Model model = transition.model;
        model.initialValues()
                .forEach((variable, value) ->
                        falseInitially.set(Circuit.having(transition.literal(variable), value == 0)));
        open();
        transition.encoder.clauses(model.initialCondition()).forEach(solver(0)::add);
    }

    int top() {
        return frames.size() - 1;
    }

    Solver solver(int level) {
        return frames.get(level).solver();
    }

    /** The lemmas that hold in this frame and no later one. */
    List<Lemma> lemmas(int level) {
        return frames.get(level).lemmas();
    }

    /** The lemmas as formulas of the original model. */
    List<Expr> formulas(List<Lemma> lemmas) {
        return lemmas.stream()
                .map(lemma -> board.bits().lift(transition.lemma(lemma.cube)))
                .toList();
    }

    private void open() {
        Solver solver = kind.open(transition.circuit, board::isStopped);
        frames.add(new Frame(solver, new ArrayList<>(), new ArrayList<>()));
        factClauses.forEach(solver::add);
    }

    /** Takes up the invariants that other engines have proved meanwhile. */
    void refreshFacts() {
        List<Expr> fresh = facts.refresh();
        assume(fresh);
        if (!fresh.isEmpty()) {
            frames.forEach(frame -> frame.lemmas().replaceAll(lemma -> new Lemma(lemma.cube)));
        }
    }

    private void assume(List<Expr> formulas) {
        for (Expr formula : formulas) {
            for (int[] clause : transition.encoder.clauses(formula)) {
                factClauses.add(clause);
                frames.forEach(frame -> frame.solver().add(clause));
            }
        }
    }

    /** Whether an initial state lies in the cube. It may use the solver of frame 0. */
    boolean meetsInitial(int[] cube) {
        for (int literal : cube) {
            if (falseInitially.get(literal)) {
                return false;
            }
        }
        return transition.model.initialConstraint().isTrue() || solver(0).solve(cube);
    }

    /** Whether a step leads into the cube from a state of the frame before that is outside it. */
    boolean canEnter(int[] cube, int level) {
        return solver(level - 1).solveWith(Circuit.notEach(cube), transition.next(cube));
    }

    /** Whether one lemma excludes the whole cube from the frame. */
    boolean excludes(int[] cube, int level) {
        Lemma wanted = new Lemma(cube);
        for (Frame frame : frames.subList(level, frames.size())) {
            for (Lemma lemma : frame.lemmas()) {
                if (lemma.subsumes(wanted)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Excludes the cube from the frames up to this one. */
    void exclude(int[] cube, int level) {
        Lemma lemma = new Lemma(cube);
        boolean known = false;
        for (int at = level; at >= 1 && !known; at--) {
            known = at < level && lemmas(at).stream().anyMatch(other -> Arrays.equals(other.cube, cube));
            lemmas(at).removeIf(lemma::subsumes);
            if (!known) {
                solver(at).add(Circuit.notEach(cube));
                frames.get(at).history().add(lemma);
            }
        }
        lemmas(level).add(lemma);
    }

    /**
     * Adds a frame on top, and moves each lemma on as far as it holds. If that leaves two frames equal, returns their
     * lemmas: an invariant that implies all that holds in the former top frame.
     */
    Optional<List<Lemma>> advance() {
        open();
        for (int level = 1; level < top(); level++) {
            Frame frame = frames.get(level);
            for (Lemma lemma : List.copyOf(frame.lemmas())) {
                if (lemma.isObstructed(frame.history()) || !frame.lemmas().contains(lemma)) {
                    continue;
                }
                if (frame.solver().solve(transition.next(lemma.cube))) {
                    lemma.obstruct(state(frame.solver()), frame.history().size());
                } else {
                    exclude(shrink(lemma.cube, level + 1), level + 1);
                }
            }
            if (frame.lemmas().isEmpty()) {
                return Optional.of(frames.subList(level, frames.size()).stream()
                        .flatMap(later -> later.lemmas().stream())
                        .toList());
            }
        }
        return Optional.empty();
    }

    /** After the cube could not be entered at this level: the part of it that the solver needed, still not initial. */
    int[] shrink(int[] cube, int level) {
        Solver solver = solver(level - 1);
        int[] core = Arrays.stream(cube)
                .filter(literal -> solver.isInCore(transition.next(literal)))
                .toArray();
        if (core.length == cube.length || !meetsInitial(core)) {
            return core;
        }
        return Arrays.stream(cube)
                .filter(falseInitially::get)
                .boxed()
                .findFirst()
                .map(saver -> Arrays.stream(cube)
                        .filter(literal -> literal == saver || Arrays.binarySearch(core, literal) >= 0)
                        .toArray())
                .orElse(cube);
    }

    private BitSet state(Solver solver) {
        BitSet literals = new BitSet();
        for (int node = 1; node < transition.leaves(); node++) {
            if (transition.isState(node)) {
                literals.set(Circuit.having(2 * node, solver.value(2 * node)));
            }
        }
        return literals;
    }

    @Override
    public void close() {
        frames.forEach(frame -> frame.solver().close());
    }
}
