package org.railproof.solver;

import java.util.Arrays;

/**
 * The nodes that matter to one query: those under its assumptions and under the added clauses. All other gates follow
 * from whatever values their inputs get, so a solution need not cover them (as in Su et al., "Deeply optimizing the SAT
 * solver for the IC3 algorithm", 2025).
 */
final class Cone {
    private static final long FOR_GOOD = Long.MAX_VALUE;

    /** A node is inside if its mark is at least {@link #query}. */
    long[] marks = {};

    long query = 1;
    final IntList nodes = new IntList();

    private final Circuit circuit;
    private int pinned;

    Cone(Circuit circuit) {
        this.circuit = circuit;
    }

    void grow(int capacity) {
        marks = Arrays.copyOf(marks, capacity);
    }

    /** Leaves only the pinned nodes inside. */
    void reset() {
        query++;
        nodes.truncate(pinned);
    }

    /** Takes in all under the literals, for all queries. It must follow a {@link #reset}. */
    void pin(int[] literals) {
        spread(literals, FOR_GOOD);
        pinned = nodes.size();
    }

    void include(int[] literals) {
        spread(literals, query);
    }

    boolean contains(int node) {
        return marks[node] >= query;
    }

    private void spread(int[] roots, long mark) {
        int next = nodes.size();
        enter(roots, mark);
        while (next < nodes.size()) {
            enter(circuit.operands(nodes.get(next++)), mark);
        }
    }

    private void enter(int[] literals, long mark) {
        for (int literal : literals) {
            if (marks[literal >> 1] < query) {
                marks[literal >> 1] = mark;
                nodes.add(literal >> 1);
            }
        }
    }
}
