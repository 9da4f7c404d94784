package org.railproof.engine.bmc;

import org.railproof.engine.Board;
import org.railproof.engine.Engine;
import org.railproof.engine.InitialClaims;
import org.railproof.solver.SolverKind;

/**
 * Incremental bounded model checking (Biere et al., "Symbolic model checking without BDDs", 1999). It finds shortest
 * traces, and proves nothing but claims about the initial states.
 *
 * @param depth the most steps in a trace
 */
public record Bmc(SolverKind solver, int depth) implements Engine {

    @Override
    public String name() {
        return "bmc";
    }

    @Override
    public void run(Board board) {
        InitialClaims.decide(board, solver);
        try (BoundedSearch search = new BoundedSearch(board, solver)) {
            search.searchStates();
            for (int steps = 0; steps < depth && !search.remaining().isEmpty(); steps++) {
                board.report("depth " + (steps + 1));
                search.searchSteps();
                search.searchStates();
            }
        }
    }
}
