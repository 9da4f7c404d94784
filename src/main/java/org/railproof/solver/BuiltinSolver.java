package org.railproof.solver;

import static org.railproof.solver.Circuit.not;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Conflict-driven clause learning, made for many small queries on one circuit. A query costs time in proportion to its
 * {@link Cone}, and its temporary clause leaves nothing behind. Learnt clauses are forgotten by glue (Audemard and Simon,
 * "Predicting learnt clauses quality in modern SAT solvers", 2009). There is no preprocessing.
 */
final class BuiltinSolver implements Solver {
    private static final int PROPAGATIONS_PER_POLL = 20_000;
    private static final int EASY_CONFLICTS = 2;
    private static final int CONFLICTS_PER_RESTART = 100;

    private final Circuit circuit;
    private final BooleanSupplier stop;
    private final GateLoader loader;
    private final Valuation solution;
    private final Cone cone;
    private final Clauses clauses = new Clauses();
    private final Trail trail;
    private final Decisions decisions;
    private final Analysis analysis;
    /** Assumed while there is a temporary clause, so that all that is learnt from it has its negation. */
    private final int activation;

    private final IntList assumed = new IntList();
    private final IntList core = new IntList();
    private final IntList scratch = new IntList();
    private int capacity;
    private boolean contradictory;
    private int conflicts;
    private long nextPoll;
    private int learntLimit = 4000;

    BuiltinSolver(Circuit circuit, BooleanSupplier stop) {
        this.circuit = circuit;
        this.stop = stop;
        loader = new GateLoader(circuit, node -> circuit.define(node, this::store));
        solution = new Valuation(circuit);
        cone = new Cone(circuit);
        trail = new Trail(clauses, cone);
        decisions = new Decisions(circuit, cone);
        analysis = new Analysis(clauses, trail, decisions);
        activation = circuit.input();
    }

    @Override
    public void add(int... clause) {
        prepare(clause);
        cone.pin(clause);
        store(clause);
    }

    @Override
    public boolean solve(int... assumptions) {
        prepare(assumptions);
        return search(assumptions);
    }

    @Override
    public boolean solveWith(int[] clause, int[] assumptions) {
        prepare(assumptions);
        loader.load(clause);
        int[] guarded = Circuit.extended(clause, not(activation));
        cone.include(guarded);
        assumed.add(activation);
        store(guarded);
        return search(assumptions);
    }

    @Override
    public boolean value(int literal) {
        int node = Circuit.node(literal);
        boolean assigned = node < capacity && trail.values[literal] != 0;
        return assigned ? trail.values[literal] > 0 : solution.holds(literal);
    }

    @Override
    public boolean isInCore(int assumption) {
        for (int i = 0; i < core.size(); i++) {
            if (core.get(i) == assumption) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void close() {
        // The garbage collector frees all of it.
    }

    /** Clears away the last query, and loads the gates under the literals. */
    private void prepare(int[] literals) {
        decisions.walkInputs();
        trail.backtrack(0, decisions);
        clauses.removeTemporary();
        cone.reset();
        assumed.clear();
        core.clear();
        if (capacity < circuit.size()) {
            capacity = circuit.size() + capacity / 2;
            cone.grow(capacity);
            clauses.grow(capacity);
            trail.grow(capacity);
            decisions.grow(capacity);
            analysis.grow(capacity);
        }
        if (trail.values[activation] != 0) {
            trail.retract(not(activation));
        }
        if (clauses.isWasteful() && !contradictory) {
            clauses.compact(trail.values, not(activation));
        }
        loader.load(literals);
    }

    /** Adds a given clause while nothing is decided. */
    private void store(int[] clause) {
        int[] sorted = clause.clone();
        Arrays.sort(sorted);
        scratch.clear();
        for (int i = 0; i < sorted.length; i++) {
            if (trail.values[sorted[i]] > 0 || (i > 0 && sorted[i - 1] == not(sorted[i]))) {
                return;
            }
            if (trail.values[sorted[i]] == 0 && (i == 0 || sorted[i - 1] != sorted[i])) {
                scratch.add(sorted[i]);
            }
        }
        if (scratch.size() == 0) {
            contradictory = true;
        } else if (scratch.size() == 1) {
            trail.assign(scratch.get(0), Trail.NO_CLAUSE);
            contradictory |= trail.propagate() != Trail.NO_CLAUSE;
        } else {
            attach(scratch, Clauses.GIVEN);
        }
    }

    private int attach(IntList literals, int glue) {
        int clause = clauses.add(literals, glue, conflicts);
        for (int i = 0; assumed.size() > 0 && i < literals.size(); i++) {
            if (literals.get(i) == not(activation)) {
                clauses.markTemporary(clause);
            }
        }
        return clause;
    }

    private boolean search(int[] assumptions) {
        cone.include(assumptions);
        for (int assumption : assumptions) {
            assumed.add(assumption);
        }
        int start = conflicts;
        int lastRestart = conflicts;
        while (!contradictory) {
            poll();
            int conflict = trail.propagate();
            if (conflict != Trail.NO_CLAUSE) {
                learn(conflict);
                if (conflicts - start == EASY_CONFLICTS) {
                    decisions.followActivity();
                }
            } else if (clauses.forgettable() > learntLimit) {
                forget();
            } else if (conflicts - lastRestart >= CONFLICTS_PER_RESTART) {
                lastRestart = conflicts;
                trail.backtrack(assumed.size(), decisions);
            } else if (trail.level() < assumed.size()) {
                if (!assume(assumed.get(trail.level()))) {
                    return false;
                }
            } else if (!decide()) {
                solution.reset(node -> node < capacity && trail.values[2 * node] > 0);
                return true;
            }
        }
        return false;
    }

    private void poll() {
        if (trail.propagations++ >= nextPoll) {
            nextPoll = trail.propagations + PROPAGATIONS_PER_POLL;
            if (stop.getAsBoolean()) {
                throw new CancellationException();
            }
        }
    }

    private boolean assume(int literal) {
        if (trail.values[literal] < 0) {
            core.add(literal);
            analysis.blame(not(literal), core);
            return false;
        }
        trail.openLevel();
        if (trail.values[literal] == 0) {
            trail.assign(literal, Trail.NO_CLAUSE);
        }
        return true;
    }

    private boolean decide() {
        int literal = decisions.next(trail.values);
        return literal != Decisions.NONE && assume(literal);
    }

    private void learn(int conflict) {
        conflicts++;
        if (trail.level() == 0) {
            contradictory = true;
            return;
        }
        int glue = analysis.learn(conflict, conflicts);
        IntList learnt = analysis.learnt;
        boolean unit = learnt.size() == 1;
        trail.backtrack(unit ? 0 : trail.levels[learnt.get(1) >> 1], decisions);
        trail.assign(learnt.get(0), unit ? Trail.NO_CLAUSE : attach(learnt, glue));
        decisions.decay();
    }

    private void forget() {
        trail.backtrack(0, decisions);
        clauses.forgetHalf(conflicts);
        clauses.compact(trail.values, not(activation));
        learntLimit += 300;
    }
}
