package org.railproof.solver;

/**
 * An incremental solver for clauses over the literals of one {@link Circuit}. A gate means what the circuit says, and
 * costs nothing until a clause or an assumption depends on it. Literals may repeat, contradict each other or be
 * constant anywhere. Arrays are neither kept nor changed. Not thread-safe.
 *
 * <p>Once the stop signal given to {@link SolverKind#open} is up, solving throws a {@link
 * java.util.concurrent.CancellationException} soon, and the solver can only be closed.
 */
public interface Solver extends AutoCloseable {

    /** Requires for good that one of the literals holds. After an empty clause, nothing is satisfiable. */
    void add(int... clause);

    /** Whether the clauses can hold together with all the assumptions, which bind this call only. */
    boolean solve(int... assumptions);

    /** Like {@link #solve}, with one more clause that binds this call only. */
    boolean solveWith(int[] clause, int[] assumptions);

    /**
     * The value of any literal of the circuit in the solution. Defined only after a satisfiable call, until the next
     * call that adds or solves.
     */
    boolean value(int literal);

    /**
     * Whether an assumption is among some that are enough to make the call unsatisfiable; they need not be fewest.
     * Defined only after an unsatisfiable call, until the next call that adds or solves.
     */
    boolean isInCore(int assumption);

    @Override
    void close();
}
