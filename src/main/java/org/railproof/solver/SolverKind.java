package org.railproof.solver;

import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The solvers behind {@link Solver}. */
public enum SolverKind {
    /** Asks for the stop signal after fixed amounts of work, so counting the requests measures effort repeatably. */
    BUILTIN("the built-in solver"),
    SAT4J("Sat4j"),
    Z3("Z3");

    private final String title;

    SolverKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Why this solver cannot be used on this machine. The first call for Z3 loads its library. */
    public Optional<String> problem() {
        return this == Z3 ? Z3Solver.problem() : Optional.empty();
    }

    /**
     * A solver with no clauses.
     *
     * @param stop whether to give up; may be asked from another thread
     */
    public Solver open(Circuit circuit, BooleanSupplier stop) {
        return switch (this) {
            case BUILTIN -> new BuiltinSolver(circuit, stop);
            case SAT4J -> new Sat4jSolver(circuit, stop);
            case Z3 -> new Z3Solver(circuit, stop);
        };
    }
}
