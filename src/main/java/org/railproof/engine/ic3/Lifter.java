package org.railproof.engine.ic3;

import static org.railproof.solver.Circuit.node;

import java.util.Arrays;
import java.util.Optional;
import org.railproof.solver.Circuit;
import org.railproof.solver.IntList;
import org.railproof.solver.Solver;
import org.railproof.solver.Valuation;

/** Widens the state in a solution to a cube, by keeping only the values that the gates need. It takes no query. */
final class Lifter {
    private static final int MOST_COST = 1 << 20;

    private final Transition transition;
    private final Circuit circuit;
    private final Valuation values;
    /** For each node, a rough count of the state variables under it. */
    private final IntList costs = new IntList();

    private final IntList falseConjunctions = new IntList();
    private final IntList state = new IntList();
    private final IntList choices = new IntList();
    private int[] neededIn = {};
    private int round;

    Lifter(Transition transition) {
        this.transition = transition;
        circuit = transition.circuit;
        values = new Valuation(circuit);
    }

    /** The states that, like the solution's and under its choices, make all the literals true. */
    Obligation lift(Solver solver, int[] literals, Optional<Obligation> successor) {
        catchUp();
        values.reset(input -> solver.value(2 * input));
        round++;
        state.clear();
        choices.clear();
        for (int literal : literals) {
            need(node(literal));
        }
        // Where there is a choice it is made last, to reuse what is needed anyway.
        while (falseConjunctions.size() > 0) {
            need(cheapestFalse(circuit.operands(falseConjunctions.pop())));
        }
        int[] cube = state.toArray();
        Arrays.sort(cube);
        return new Obligation(cube, choices.toArray(), successor);
    }

    private void need(int node) {
        if (node == 0 || neededIn[node] == round) {
            return;
        }
        neededIn[node] = round;
        int[] operands = circuit.operands(node);
        boolean value = values.holds(2 * node);
        if (operands.length == 0) {
            (transition.isState(node) ? state : choices).add(Circuit.having(2 * node, value));
        } else if (circuit.isChoice(node)) {
            need(node(operands[0]));
            need(node(operands[values.holds(operands[0]) ? 1 : 2]));
        } else if (value) {
            for (int operand : operands) {
                need(node(operand));
            }
        } else {
            falseConjunctions.add(node);
        }
    }

    private int cheapestFalse(int[] operands) {
        int best = 0;
        int leastCost = Integer.MAX_VALUE;
        for (int operand : operands) {
            int cost = neededIn[node(operand)] == round ? -1 : costs.get(node(operand));
            if (cost < leastCost && !values.holds(operand)) {
                best = node(operand);
                leastCost = cost;
            }
        }
        return best;
    }

    private void catchUp() {
        if (neededIn.length < circuit.size()) {
            neededIn = Arrays.copyOf(neededIn, 2 * circuit.size());
        }
        for (int node = costs.size(); node < circuit.size(); node++) {
            long cost = transition.isState(node) ? 1 : 0;
            for (int operand : circuit.operands(node)) {
                cost += costs.get(node(operand));
            }
            costs.add((int) Math.min(cost, MOST_COST));
        }
    }
}
