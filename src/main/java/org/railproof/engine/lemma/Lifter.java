package org.railproof.engine.lemma;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Machine.Move;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/** Reduces a solver's state to the literals of variables that make some formulas true in it. */
final class Lifter {
    private static final int LOOKAHEAD = 4;

    private final Machine machine;
    private final Net net;
    private final Costs costs;
    private final Marks justified = new Marks();
    private final Marks taken = new Marks();
    private final IntList state = new IntList();
    private final IntList inputs = new IntList();
    private final Map<Integer, IntList[]> conjunctsReading = new HashMap<>();
    private IntPredicate holds = literal -> false;

    Lifter(Machine machine, Costs costs) {
        this.machine = machine;
        this.costs = costs;
        net = machine.net();
    }

    void start(IntPredicate valuation) {
        holds = valuation;
        justified.clear();
        state.clear();
        inputs.clear();
    }

    int[] stateLiterals() {
        return state.toArray();
    }

    int[] inputLiterals() {
        return inputs.toArray();
    }

    void justify(int[] literals) {
        // Plain literals first, so that the choices among alternatives can reuse them.
        for (int literal : literals) {
            if (!net.isGate(Net.node(literal))) {
                justify(literal);
            }
        }
        for (int literal : literals) {
            justify(literal);
        }
    }

    /** Justifies only the parts of a very wide guard that read one of these literals' variables. */
    void justifyNear(Move move, int[] literals) {
        IntList[] index = conjunctsReading.computeIfAbsent(move.index(), key -> indexGuard(move));
        taken.clear();
        for (int literal : literals) {
            IntList near = index[Net.node(literal)];
            for (int i = 0; i < near.size(); i++) {
                if (taken.add(near.get(i))) {
                    justify(near.get(i));
                }
            }
        }
    }

    private IntList[] indexGuard(Move move) {
        IntList[] index = IntList.lists(machine.variableCount() + 1);
        for (int conjunct : move.guard()) {
            for (int cause : net.causes(conjunct)) {
                index[Net.node(cause)].add(conjunct);
            }
        }
        return index;
    }

    private void justify(int literal) {
        int node = Net.node(literal);
        if (node == 0 || !justified.add(literal)) {
            return;
        }
        if (!net.isGate(node)) {
            (machine.isInput(node) ? inputs : state).add(literal);
        } else if (Net.isNegated(literal)) {
            justify(cheapestFalsifier(node, LOOKAHEAD));
        } else {
            justify(net.inputs(node));
        }
    }

    private int cheapestFalsifier(int gate, int depth) {
        int best = Net.TRUE;
        float least = Float.POSITIVE_INFINITY;
        for (int input : net.inputs(gate)) {
            if (holds.test(Net.not(input))) {
                float cost = price(Net.not(input), depth);
                if (cost < least) {
                    least = cost;
                    best = Net.not(input);
                }
                if (cost == 0) {
                    break;
                }
            }
        }
        return best;
    }

    private float price(int literal, int depth) {
        int node = Net.node(literal);
        if (justified.contains(literal)) {
            return 0;
        }
        if (!net.isGate(node)) {
            return costs.of(literal);
        }
        if (depth == 0) {
            return LOOKAHEAD;
        }
        float total = Net.isNegated(literal) ? Float.POSITIVE_INFINITY : 0;
        for (int input : net.inputs(node)) {
            if (!Net.isNegated(literal)) {
                total += price(input, depth - 1);
            } else if (holds.test(Net.not(input))) {
                total = Math.min(total, price(Net.not(input), depth - 1));
            }
        }
        return total;
    }
}
