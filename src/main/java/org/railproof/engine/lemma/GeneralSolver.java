package org.railproof.engine.lemma;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;
import org.railproof.solver.Circuit;
import org.railproof.solver.IntList;
import org.railproof.solver.Solver;
import org.railproof.solver.SolverKind;

/**
 * Lemma queries on a general solver. Each lemma is switched on by an assumption, and a query takes in only those that
 * its solutions break, so that the calls stay small.
 */
final class GeneralSolver implements LemmaSolver {
    private final Net net;
    private final IntPredicate backgroundOfLeaf;
    private final Circuit circuit = new Circuit();
    private final Solver solver;
    private final Map<Integer, Integer> translated = new HashMap<>();
    private final Map<Integer, int[]> cubes = new LinkedHashMap<>();
    private final Map<Integer, Integer> switches = new HashMap<>();
    private final IntList taken = new IntList();
    private final IntList relevantLeaves = new IntList();
    private final Marks relevant = new Marks();
    private final Marks evaluated = new Marks();
    private boolean[] values = {};

    GeneralSolver(SolverKind kind, Net net, IntPredicate backgroundOfLeaf, BooleanSupplier stop) {
        this.net = net;
        this.backgroundOfLeaf = backgroundOfLeaf;
        solver = kind.open(circuit, stop);
    }

    @Override
    public void add(int lemma, int[] cube) {
        cubes.put(lemma, cube);
    }

    @Override
    public void remove(int lemma) {
        cubes.remove(lemma);
        switches.remove(lemma);
    }

    @Override
    public boolean isPossible(int[] context, int[] question) {
        taken.clear();
        relevant.clear();
        relevantLeaves.clear();
        IntList assumptions = new IntList();
        IntStream.concat(Arrays.stream(context), Arrays.stream(question)).forEach(literal -> {
            include(Net.node(literal));
            assumptions.add(translate(literal));
        });
        while (solver.solve(assumptions.toArray())) {
            readSolution();
            int known = taken.size();
            cubes.forEach((lemma, cube) -> {
                if (allHold(cube)) {
                    taken.add(lemma);
                }
            });
            if (taken.size() == known) {
                return true;
            }
            for (int i = known; i < taken.size(); i++) {
                assumptions.add(switchOn(taken.get(i)));
            }
        }
        return false;
    }

    private int switchOn(int lemma) {
        int[] cube = Objects.requireNonNull(cubes.get(lemma));
        Arrays.stream(cube).forEach(literal -> include(Net.node(literal)));
        return switches.computeIfAbsent(lemma, key -> {
            int on = circuit.input();
            solver.add(Circuit.notEach(
                    IntStream.concat(IntStream.of(on), Arrays.stream(cube).map(this::translate))
                            .toArray()));
            return on;
        });
    }

    private void include(int node) {
        if (node > 0 && relevant.add(node)) {
            if (!net.isGate(node)) {
                relevantLeaves.add(node);
            }
            Arrays.stream(net.inputs(node)).forEach(input -> include(Net.node(input)));
        }
    }

    private int translate(int literal) {
        int node = Net.node(literal);
        Integer known = node == 0 ? Integer.valueOf(Circuit.FALSE) : translated.get(node);
        if (known == null) {
            known = net.isGate(node)
                    ? circuit.and(
                            Arrays.stream(net.inputs(node)).map(this::translate).toArray())
                    : circuit.input();
            translated.put(node, known);
        }
        return Circuit.having(known, !Net.isNegated(literal));
    }

    /** The leaves that nothing in the query reads keep their background values. */
    private void readSolution() {
        values = values.length < net.size() ? new boolean[2 * net.size()] : values;
        evaluated.clear();
        for (int i = 0; i < relevantLeaves.size(); i++) {
            int leaf = relevantLeaves.get(i);
            evaluated.add(leaf);
            values[leaf] = solver.value(translate(2 * leaf));
        }
    }

    private boolean allHold(int[] literals) {
        for (int literal : literals) {
            if (!holds(literal)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean holds(int literal) {
        int node = Net.node(literal);
        if (evaluated.add(node)) {
            values[node] = net.isGate(node) ? allHold(net.inputs(node)) : node > 0 && backgroundOfLeaf.test(node);
        }
        return values[node] != Net.isNegated(literal);
    }

    @Override
    public int departures(IntList literals) {
        for (int i = 0; i < relevantLeaves.size(); i++) {
            int leaf = relevantLeaves.get(i);
            if (values[leaf] != backgroundOfLeaf.test(leaf)) {
                literals.add(Net.literal(leaf, values[leaf]));
            }
        }
        return 0;
    }

    @Override
    public int[] lemmasUsed() {
        return Arrays.stream(taken.toArray())
                .filter(lemma -> solver.isInCore(Objects.requireNonNull(switches.get(lemma))))
                .toArray();
    }

    @Override
    public void endQuery() {
        for (int node = net.size() - 1; net.isScratch(node); node--) {
            translated.remove(node);
        }
    }

    @Override
    public void close() {
        solver.close();
    }
}
