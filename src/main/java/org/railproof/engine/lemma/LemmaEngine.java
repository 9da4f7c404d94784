package org.railproof.engine.lemma;

import org.railproof.engine.Board;
import org.railproof.engine.Engine;
import org.railproof.engine.net.Machine;
import org.railproof.engine.sim.Explorer;
import org.railproof.engine.sim.Simulator;
import org.railproof.solver.SolverKind;

/** The engine for large models. It needs a single initial state, and leaves any other model to the other engines. */
public final class LemmaEngine implements Engine {
    private static final int FIRST_ROUNDS = 5;
    /** An earlier proof leaves little to guess, and more rounds follow if guesses often fail. */
    private static final int FIRST_ROUNDS_WITH_SEEDS = 2;

    private final SolverKind kind;

    public LemmaEngine(SolverKind kind) {
        this.kind = kind;
    }

    @Override
    public String name() {
        return "lemma search";
    }

    @Override
    public void run(Board board) {
        if (board.model().initialState().isEmpty()) {
            return;
        }
        board.report("simulating");
        Machine machine = new Machine(board.bits().model());
        Simulator simulator = new Simulator(machine);
        Explorer explorer = new Explorer(simulator, board::throwIfStopped);
        int rounds = board.seeds().isEmpty() ? FIRST_ROUNDS : FIRST_ROUNDS_WITH_SEEDS;
        Survey survey = new Survey(board, simulator, () -> explorer.explore(rounds));
        try (LemmaSolver solver = LemmaSolver.open(kind, machine.net(), machine::initialValue, board::isStopped)) {
            new LemmaRun(board, simulator, new LemmaSearch(simulator, explorer, solver)).run(survey);
        }
    }
}
