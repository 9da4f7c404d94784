package org.railproof.evidence;

/** The little that the checker asks of a solver. A literal is a positive number, or its negation. */
interface SatSolver extends AutoCloseable {

    void add(int[] clause);

    /**
     * Whether the clauses rule out that all these literals hold.
     *
     * @throws java.util.concurrent.CancellationException if it was interrupted
     */
    boolean refutes(int[] assumptions);

    /** Stops the search; may be called from any thread, at any time. */
    void interrupt();

    @Override
    void close();
}
