package org.railproof.engine.lemma;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;
import org.railproof.solver.SolverKind;

/** Random sessions of lemmas and queries, against a truth table. */
class LemmaSolverTest {
    private static final int LEAVES = 9;

    private Random random = new Random(0);
    private Net net = new Net();
    private int background;
    private int refinements;

    @ParameterizedTest
    @EnumSource(SolverKind.class)
    void agreesWithTheTruthTable(SolverKind kind) {
        int impossible = 0;
        int sessions = kind == SolverKind.BUILTIN ? 300 : 8;
        for (int seed = 0; seed < sessions; seed++) {
            impossible += session(kind, seed);
        }
        assertThat(impossible).as("impossible queries among 60 a session").isBetween(5 * sessions, 55 * sessions);
    }

    private int session(SolverKind kind, int seed) {
        random = new Random(seed);
        net = new Net();
        background = random.nextInt(1 << LEAVES);
        IntStream.range(0, LEAVES).forEach(leaf -> net.newLeaf());
        addGates(8);
        Map<Integer, int[]> lemmas = new LinkedHashMap<>();
        int[] context = {};
        int impossible = 0;
        try (LemmaSolver solver = LemmaSolver.open(kind, net, leaf -> holds(2 * leaf, background), () -> false)) {
            for (int round = 0; round < 60; round++) {
                int[] cube = literals(1 + (random.nextInt(12) + 3) / 4);
                if (!allHold(cube, background)) {
                    lemmas.put(round, cube);
                    solver.add(round, cube);
                }
                int old = random.nextInt(4 * round + 1);
                if (lemmas.remove(old) != null) {
                    solver.remove(old);
                }
                context = random.nextInt(3) == 0 ? literals(random.nextInt(3)) : context;
                impossible += query(solver, lemmas, context) ? 0 : 1;
            }
        }
        return impossible;
    }

    private boolean query(LemmaSolver solver, Map<Integer, int[]> lemmas, int[] context) {
        net.openScratch();
        addGates(random.nextInt(4));
        int[] question = literals(random.nextInt(3));
        int[] all = IntStream.concat(Arrays.stream(context), Arrays.stream(question))
                .toArray();
        boolean possible = solver.isPossible(context, question);
        while (possible && random.nextInt(4) == 0 && !allHold(all, background)) {
            IntList departures = new IntList();
            solver.departures(departures);
            int lemma = 1000 + refinements++;
            lemmas.put(lemma, departures.toArray());
            solver.add(lemma, departures.toArray());
            possible = solver.isPossible(context, question);
        }
        assertThat(possible).isEqualTo(isAllowed(all, lemmas.values()));
        if (possible) {
            IntList departures = new IntList();
            solver.departures(departures);
            int state = Arrays.stream(departures.toArray())
                    .map(literal -> 1 << Net.node(literal) - 1)
                    .reduce(background, (a, b) -> a ^ b);
            assertThat(allHold(all, state)).isTrue();
            assertThat(lemmas.values()).noneMatch(cube -> allHold(cube, state));
            assertThat(Arrays.stream(all).allMatch(solver::holds)).isTrue();
        } else {
            List<int[]> used = new ArrayList<>();
            Arrays.stream(solver.lemmasUsed()).forEach(lemma -> used.add(lemmas.get(lemma)));
            assertThat(isAllowed(all, used)).isFalse();
        }
        solver.endQuery();
        net.closeScratch();
        return possible;
    }

    private void addGates(int count) {
        IntStream.range(0, count).forEach(gate -> net.and(literals(2 + random.nextInt(2))));
    }

    private int[] literals(int count) {
        return random.ints(1, net.size())
                .distinct()
                .limit(count)
                .map(node -> Net.literal(node, random.nextBoolean()))
                .toArray();
    }

    private boolean isAllowed(int[] literals, Collection<int[]> lemmas) {
        return IntStream.range(0, 1 << LEAVES)
                .anyMatch(state -> allHold(literals, state) && lemmas.stream().noneMatch(cube -> allHold(cube, state)));
    }

    private boolean allHold(int[] literals, int state) {
        for (int literal : literals) {
            if (!holds(literal, state)) {
                return false;
            }
        }
        return true;
    }

    private boolean holds(int literal, int state) {
        int node = Net.node(literal);
        boolean value = net.isGate(node) ? allHold(net.inputs(node), state) : (state >> node - 1 & 1) != 0;
        return value != Net.isNegated(literal);
    }
}
