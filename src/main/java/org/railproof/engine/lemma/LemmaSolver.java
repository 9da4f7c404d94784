package org.railproof.engine.lemma;

import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;
import org.railproof.solver.SolverKind;

/**
 * Answers queries about one state, under a changing set of lemmas, in the literals of one net. Every lemma must hold
 * in the solver's background state. Not thread-safe.
 */
interface LemmaSolver extends AutoCloseable {
    int LOCAL_CONFLICTS = 30_000;

    /** A solver of this kind, which throws a {@link java.util.concurrent.CancellationException} once told to stop. */
    static LemmaSolver open(SolverKind kind, Net net, IntPredicate backgroundOfLeaf, BooleanSupplier stop) {
        return kind == SolverKind.BUILTIN
                ? new EscalatingSolver(net, backgroundOfLeaf, stop, LOCAL_CONFLICTS)
                : new GeneralSolver(kind, net, backgroundOfLeaf, stop);
    }

    /** Forbids a cube, under a number that is not in use. */
    void add(int lemma, int[] cube);

    void remove(int lemma);

    /**
     * Whether the lemmas allow all the literals at once. Successive queries with the same context are cheap; only the
     * question may name scratch gates, and {@link #endQuery} must be called before they vanish.
     * Until then, a possible query may be asked again after adding lemmas, and goes on from where it was.
     */
    boolean isPossible(int[] context, int[] question);

    /** After a possible query: the value of any literal. */
    boolean holds(int literal);

    /**
     * After a possible query: adds the true literals of the leaves that differ from the background, those nearest to the
     * query first, and tells how many of them the query is known to force.
     */
    int departures(IntList literals);

    /** After an impossible query: lemmas that suffice to rule it out. */
    int[] lemmasUsed();

    void endQuery();

    @Override
    void close();
}
