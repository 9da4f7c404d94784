package org.railproof.engine.explicit;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Terms;

/** Evaluates expressions in up to 64 states at once. Each state has a lane: one bit of a Boolean term's word. */
final class Program {
    static final int LANES = Long.SIZE;

    private static final int[] BOOLEAN = {};

    private final Layout layout;
    private final Map<Expr, Integer> slots = new HashMap<>();
    private final Expr[] terms;
    private final int[][] args;
    private final int[] variables;
    private final long[] truths;
    private final int[][] numbers;

    Program(Model model, Layout layout, Collection<Expr> roots) {
        this.layout = layout;
        List<Expr> order = Terms.bottomUp(roots);
        terms = order.toArray(Expr[]::new);
        args = new int[terms.length][];
        variables = new int[terms.length];
        truths = new long[terms.length];
        numbers = new int[terms.length][];
        for (int slot = 0; slot < terms.length; slot++) {
            Expr term = terms[slot];
            slots.put(term, slot);
            args[slot] = term.args().stream().mapToInt(this::slot).toArray();
            variables[slot] = term.op() == Expr.Op.VARIABLE ? model.indexOf(term.variable()) : -1;
            numbers[slot] = term.isBool() ? BOOLEAN : new int[LANES];
            if (term.isConstant()) {
                broadcast(slot, term.value());
            }
        }
    }

    int slot(Expr term) {
        return Objects.requireNonNull(slots.get(term));
    }

    /** The lanes in which a Boolean term holds, among them perhaps some that are not in use. */
    long truth(int slot) {
        return truths[slot];
    }

    int value(int slot, int lane) {
        return numbers[slot].length == 0 ? (int) (truths[slot] >>> lane) & 1 : numbers[slot][lane];
    }

    /** Gives an input the same value in all lanes. */
    void broadcast(int slot, int value) {
        truths[slot] = value != 0 ? -1L : 0;
        Arrays.fill(numbers[slot], value);
    }

    /** Reads the variables of packed states that lie end to end. */
    void load(long[] block, int lanes) {
        int words = layout.words();
        for (int slot = 0; slot < terms.length; slot++) {
            int variable = variables[slot];
            if (variable < 0 || terms[slot].variable().isInput()) {
                continue;
            }
            if (terms[slot].isBool()) {
                long truth = 0;
                for (int lane = 0; lane < lanes; lane++) {
                    truth |= (long) layout.get(block, lane * words, variable) << lane;
                }
                truths[slot] = truth;
            } else {
                for (int lane = 0; lane < lanes; lane++) {
                    numbers[slot][lane] = layout.get(block, lane * words, variable);
                }
            }
        }
    }

    void evaluate(int lanes) {
        for (int slot = 0; slot < terms.length; slot++) {
            int[] operands = args[slot];
            if (operands.length == 0) {
                continue;
            }
            if (terms[slot].isBool()) {
                truths[slot] = formula(terms[slot].op(), operands, lanes);
            } else {
                integer(terms[slot].op(), operands, numbers[slot], lanes);
            }
        }
    }

    private long formula(Expr.Op op, int[] operands, int lanes) {
        long first = truths[operands[0]];
        return switch (op) {
            case NOT -> ~first;
            case AND -> all(operands, 0);
            case OR -> ~all(operands, -1L);
            case ITE -> (first & truths[operands[1]]) | (~first & truths[operands[2]]);
            case EQ ->
                terms[operands[0]].isBool()
                        ? ~(first ^ truths[operands[1]])
                        : equal(numbers[operands[0]], numbers[operands[1]], lanes);
            case LE -> atMost(numbers[operands[0]], numbers[operands[1]], lanes);
            default -> throw new IllegalStateException(op + " is no Boolean operator");
        };
    }

    private long all(int[] operands, long inversion) {
        long result = -1L;
        for (int operand : operands) {
            result &= truths[operand] ^ inversion;
        }
        return result;
    }

    private static long equal(int[] left, int[] right, int lanes) {
        long result = 0;
        for (int lane = 0; lane < lanes; lane++) {
            result |= (left[lane] == right[lane] ? 1L : 0) << lane;
        }
        return result;
    }

    private static long atMost(int[] left, int[] right, int lanes) {
        long result = 0;
        for (int lane = 0; lane < lanes; lane++) {
            result |= (left[lane] <= right[lane] ? 1L : 0) << lane;
        }
        return result;
    }

    private void integer(Expr.Op op, int[] operands, int[] result, int lanes) {
        int[] left = numbers[operands[operands.length - 2]];
        int[] right = numbers[operands[operands.length - 1]];
        if (op == Expr.Op.ITE) {
            long condition = truths[operands[0]];
            for (int lane = 0; lane < lanes; lane++) {
                result[lane] = ((condition >>> lane) & 1) != 0 ? left[lane] : right[lane];
            }
        } else {
            int sign = op == Expr.Op.ADD ? 1 : -1;
            for (int lane = 0; lane < lanes; lane++) {
                result[lane] = left[lane] + sign * right[lane];
            }
        }
    }
}
