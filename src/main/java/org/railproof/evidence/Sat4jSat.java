package org.railproof.evidence;

import java.util.concurrent.CancellationException;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Sat4j, which is pure Java and so always there. */
final class Sat4jSat implements SatSolver {
    private final ISolver solver = SolverFactory.newDefault();
    private int variables;
    /** Sat4j may answer "satisfiable" after it has refused a clause. */
    private boolean contradictory;

    Sat4jSat() {
        // A limit in seconds would start a timer thread for each call.
        solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    }

    @Override
    public void add(int[] clause) {
        try {
            solver.addClause(declared(clause));
        } catch (ContradictionException refused) {
            contradictory = true;
        }
    }

    @Override
    public boolean refutes(int[] assumptions) {
        try {
            return contradictory || !solver.isSatisfiable(declared(assumptions));
        } catch (TimeoutException interrupted) {
            throw new CancellationException();
        }
    }

    private VecInt declared(int[] literals) {
        for (int literal : literals) {
            if (Math.abs(literal) > variables) {
                variables = 2 * Math.abs(literal);
                solver.newVar(variables);
            }
        }
        return new VecInt(literals.clone());
    }

    @Override
    public void interrupt() {
        solver.expireTimeout();
    }

    @Override
    public void close() {
        // The garbage collector frees all of it.
    }
}
