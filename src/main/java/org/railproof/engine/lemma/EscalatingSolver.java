package org.railproof.engine.lemma;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;
import org.railproof.solver.SolverKind;

/** Asks the {@link LocalSolver}, which neither restarts nor forgets, and hands the rare hard query to a general solver. */
final class EscalatingSolver implements LemmaSolver {
    private final LemmaSolver local;
    private final LemmaSolver general;
    private final int patience;
    private boolean escalated;
    private int conflictsLeft;

    /** Gives the local solver this many conflicts for each query. */
    EscalatingSolver(Net net, IntPredicate backgroundOfLeaf, BooleanSupplier stop, int patience) {
        this.patience = patience;
        local = new LocalSolver(net, backgroundOfLeaf, () -> --conflictsLeft < 0);
        general = new GeneralSolver(SolverKind.BUILTIN, net, backgroundOfLeaf, stop);
    }

    @Override
    public void add(int lemma, int[] cube) {
        local.add(lemma, cube);
        general.add(lemma, cube);
    }

    @Override
    public void remove(int lemma) {
        local.remove(lemma);
        general.remove(lemma);
    }

    @Override
    public boolean isPossible(int[] context, int[] question) {
        if (escalated) {
            return general.isPossible(context, question);
        }
        conflictsLeft = patience;
        try {
            return local.isPossible(context, question);
        } catch (CancellationException tooHard) {
            local.endQuery();
            escalated = true;
            return general.isPossible(context, question);
        }
    }

    private LemmaSolver answering() {
        return escalated ? general : local;
    }

    @Override
    public boolean holds(int literal) {
        return answering().holds(literal);
    }

    @Override
    public int departures(IntList literals) {
        return answering().departures(literals);
    }

    @Override
    public int[] lemmasUsed() {
        return answering().lemmasUsed();
    }

    @Override
    public void endQuery() {
        answering().endQuery();
        escalated = false;
    }

    @Override
    public void close() {
        general.close();
    }
}
