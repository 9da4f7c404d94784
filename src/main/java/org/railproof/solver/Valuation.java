package org.railproof.solver;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The values of a circuit's literals, worked out on demand from those of its inputs. */
public final class Valuation {
    private final Circuit circuit;
    private IntPredicate inputs = node -> false;
    /** For each node, twice the round in which it was last evaluated, plus its value. */
    private int[] memo = {};

    private int round = 1;

    public Valuation(Circuit circuit) {
        this.circuit = circuit;
    }

    /** Forgets all values. From now on an input's comes from the predicate, which is asked once for its node. */
    public void reset(IntPredicate inputValues) {
        inputs = inputValues;
        if (++round == Integer.MAX_VALUE >> 1) {
            Arrays.fill(memo, 0);
            round = 1;
        }
    }

    public boolean holds(int literal) {
        int node = Circuit.node(literal);
        if (node >= memo.length) {
            memo = Arrays.copyOf(memo, circuit.size() + memo.length);
        }
        if (memo[node] >> 1 != round) {
            int value = node != 0 && evaluate(node) ? 1 : 0;
            memo[node] = 2 * round + value;
        }
        return ((memo[node] ^ literal) & 1) != 0;
    }

    private boolean evaluate(int node) {
        int[] operands = circuit.operands(node);
        if (operands.length == 0) {
            return inputs.test(node);
        }
        if (circuit.isChoice(node)) {
            return holds(operands[holds(operands[0]) ? 1 : 2]);
        }
        for (int operand : operands) {
            if (!holds(operand)) {
                return false;
            }
        }
        return true;
    }
}
