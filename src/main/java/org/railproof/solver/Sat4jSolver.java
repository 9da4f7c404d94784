package org.railproof.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.IVecInt;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;

/** Sat4j, on the clauses that define the gates. */
final class Sat4jSolver implements Solver {
    /** Each temporary clause leaves a variable that every later call pays for, so start afresh after so many. */
    private static final int MOST_SPENT_VARIABLES = 300;

    private final Circuit circuit;
    private final BooleanSupplier stop;
    private final List<int[]> added = new ArrayList<>();
    private final Valuation solution;
    private final BitSet core = new BitSet();
    private Instance instance;

    Sat4jSolver(Circuit circuit, BooleanSupplier stop) {
        this.circuit = circuit;
        this.stop = stop;
        solution = new Valuation(circuit);
        instance = new Instance();
    }

    @Override
    public void add(int... clause) {
        added.add(clause.clone());
        instance.require(instance.translate(clause));
    }

    @Override
    public boolean solve(int... assumptions) {
        return solve(assumptions, instance.translate(assumptions));
    }

    @Override
    public boolean solveWith(int[] clause, int[] assumptions) {
        if (instance.spent++ == MOST_SPENT_VARIABLES) {
            instance = new Instance();
            added.forEach(kept -> instance.require(instance.translate(kept)));
        }
        int activation = instance.newVariable();
        instance.require(instance.translate(clause).push(-activation));
        boolean satisfiable = solve(assumptions, instance.translate(assumptions).push(activation));
        instance.require(new VecInt().push(-activation));
        return satisfiable;
    }

    private boolean solve(int[] assumptions, IVecInt translated) {
        core.clear();
        if (stop.getAsBoolean()) {
            throw new CancellationException();
        }
        // Sat4j can answer "satisfiable" after it has refused a clause, and explains opposite assumptions wrongly.
        if (instance.contradictory || blamesOpposites(assumptions)) {
            return false;
        }
        try {
            if (instance.sat4j.isSatisfiable(translated)) {
                solution.reset(
                        node -> instance.loader.isLoaded(node) && instance.sat4j.model(instance.variables[node]));
                return true;
            }
        } catch (TimeoutException stopped) {
            throw new CancellationException();
        }
        IVecInt explanation = instance.sat4j.unsatExplanation();
        for (int i = 0; i < assumptions.length; i++) {
            if (explanation == null || explanation.contains(translated.get(i))) {
                core.set(assumptions[i]);
            }
        }
        return false;
    }

    private boolean blamesOpposites(int[] assumptions) {
        int[] sorted = assumptions.clone();
        Arrays.sort(sorted);
        for (int i = 1; i < sorted.length; i++) {
            if (sorted[i - 1] == Circuit.not(sorted[i])) {
                core.set(sorted[i - 1], sorted[i] + 1);
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean value(int literal) {
        return solution.holds(literal);
    }

    @Override
    public boolean isInCore(int assumption) {
        return core.get(assumption);
    }

    @Override
    public void close() {
        // The garbage collector frees all of it.
    }

    /** One Sat4j solver, whose variables are numbered densely as the nodes are loaded. */
    private final class Instance {
        private final ISolver sat4j = SolverFactory.newDefault();
        private final GateLoader loader = new GateLoader(circuit, this::declare);
        private int[] variables = {};
        private int count;
        private int spent;
        private boolean contradictory;

        Instance() {
            // A limit in seconds would start a timer thread for each call.
            sat4j.setTimeoutOnConflicts(Integer.MAX_VALUE);
            sat4j.setSearchListener(new StopListener());
        }

        int newVariable() {
            sat4j.newVar(++count);
            sat4j.registerLiteral(count);
            return count;
        }

        private void declare(int node) {
            if (node >= variables.length) {
                variables = Arrays.copyOf(variables, circuit.size() + variables.length);
            }
            variables[node] = newVariable();
            circuit.define(node, clause -> require(rename(clause)));
        }

        IVecInt translate(int[] literals) {
            loader.load(literals);
            return rename(literals);
        }

        private IVecInt rename(int[] literals) {
            IVecInt renamed = new VecInt(literals.length + 1);
            for (int literal : literals) {
                int variable = variables[Circuit.node(literal)];
                renamed.push((literal & 1) == 0 ? variable : -variable);
            }
            return renamed;
        }

        void require(IVecInt clause) {
            try {
                sat4j.addClause(clause);
            } catch (ContradictionException refused) {
                contradictory = true;
            }
        }
    }

    @SuppressWarnings("serial") // Never serialised.
    private final class StopListener extends SearchListenerAdapter<ISolverService> {
        @Override
        public void backjump(int level) {
            if (stop.getAsBoolean()) {
                throw new CancellationException();
            }
        }
    }
}
