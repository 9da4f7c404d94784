package org.railproof.evidence;

import static org.railproof.evidence.Gates.FALSE;
import static org.railproof.evidence.Gates.TRUE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.railproof.model.Expr;

/**
 * Turns formulas over one state into gates. An integer with few values is a row of thresholds, on which unit
 * propagation is strong; any other is a 32-bit word, which is exact because the bounds of every term fit an int.
 * Every setting of the free bits gives each variable a value of its type, and every such value has a setting.
 */
final class Encoder {
    private static final int MOST_THRESHOLDS = 32;

    private final Gates gates;
    private final Map<Expr, Integer> formulas = new HashMap<>();
    private final Map<Expr, int[]> thresholds = new HashMap<>();
    private final Map<Expr, int[]> words = new HashMap<>();

    Encoder(Gates gates) {
        this.gates = gates;
    }

    int[] literals(List<Expr> parts) {
        int[] literals = new int[parts.size()];
        for (int i = 0; i < literals.length; i++) {
            literals[i] = literal(parts.get(i));
        }
        return literals;
    }

    int literal(Expr formula) {
        if (formula.op() == Expr.Op.NOT) {
            return -literal(formula.arg(0));
        }
        Integer known = formulas.get(formula);
        if (known == null) {
            known = encode(formula);
            formulas.put(formula, known);
        }
        return known;
    }

    private int encode(Expr formula) {
        return switch (formula.op()) {
            case CONSTANT -> formula.isTrue() ? TRUE : FALSE;
            case VARIABLE -> gates.free();
            case AND -> gates.and(literals(formula.args()));
            case OR -> gates.or(literals(formula.args()));
            case ITE -> gates.ite(literal(formula.arg(0)), literal(formula.arg(1)), literal(formula.arg(2)));
            case EQ -> equal(formula.arg(0), formula.arg(1));
            case LE -> atMost(formula.arg(0), formula.arg(1));
            default -> throw new IllegalArgumentException("no formula over one state: " + formula);
        };
    }

    private int equal(Expr left, Expr right) {
        if (left.isBool()) {
            return gates.same(literal(left), literal(right));
        }
        if (isSmall(left) && isSmall(right)) {
            return gates.and(atMost(left, right), atMost(right, left));
        }
        return gates.and(row(Integer.SIZE, bit -> gates.same(word(left)[bit], word(right)[bit])));
    }

    private int atMost(Expr low, Expr high) {
        if (!isSmall(low) || !isSmall(high)) {
            return atMost(word(low), word(high));
        }
        // Whatever the low term reaches, the high one does. The thresholds left out follow from these.
        long from = Math.max(low.min(), high.min() + 1L);
        long to = Math.min(low.max(), Math.max(high.max() + 1L, low.min()));
        int count = (int) Math.max(0, to - from + 1);
        return gates.and(row(count, i -> gates.or(-atLeast(low, from + i), atLeast(high, from + i))));
    }

    /** The arguments of a small term are small too. */
    private static boolean isSmall(Expr term) {
        return span(term) <= MOST_THRESHOLDS;
    }

    private static long span(Expr term) {
        return (long) term.max() - term.min();
    }

    private int atLeast(Expr term, long bound) {
        if (bound <= term.min() || bound > term.max()) {
            return bound <= term.min() ? TRUE : FALSE;
        }
        int[] row = thresholds.get(term);
        if (row == null) {
            row = new int[(int) span(term) + 1];
            row[0] = TRUE;
            for (int i = 1; i < row.length; i++) {
                row[i] = threshold(term, (long) term.min() + i, row[i - 1]);
            }
            thresholds.put(term, row);
        }
        return row[(int) (bound - term.min())];
    }

    private int threshold(Expr term, long bound, int oneLower) {
        return switch (term.op()) {
            case VARIABLE -> gates.and(oneLower, gates.free());
            case ITE -> gates.ite(literal(term.arg(0)), atLeast(term.arg(1), bound), atLeast(term.arg(2), bound));
            case ADD, SUB -> {
                Expr right = term.arg(1);
                yield gates.or(row((int) span(right) + 1, i -> {
                    long value = (long) right.min() + i;
                    return term.op() == Expr.Op.ADD
                            ? gates.and(atLeast(right, value), atLeast(term.arg(0), bound - value))
                            : gates.and(-atLeast(right, value + 1), atLeast(term.arg(0), bound + value));
                }));
            }
            default -> throw new IllegalArgumentException("no integer over one state: " + term);
        };
    }

    /** Two's complement, the lowest bit first. */
    private int[] word(Expr term) {
        int[] bits = words.get(term);
        if (bits == null) {
            bits = isSmall(term) ? wordFromThresholds(term) : largeWord(term);
            words.put(term, bits);
        }
        return bits;
    }

    private int[] wordFromThresholds(Expr term) {
        int[] bits = constant(term.min());
        for (long value = term.min() + 1L; value <= term.max(); value++) {
            bits = choose(atLeast(term, value), constant((int) value), bits);
        }
        return bits;
    }

    private int[] largeWord(Expr term) {
        return switch (term.op()) {
            case VARIABLE -> {
                long span = span(term);
                int[] offset = row(Integer.SIZE, bit -> span >> bit == 0 ? FALSE : gates.free());
                int[] least = constant(term.min());
                yield choose(unsignedAtMost(offset, constant((int) span)), sum(least, offset, FALSE), least);
            }
            case ITE -> choose(literal(term.arg(0)), word(term.arg(1)), word(term.arg(2)));
            case ADD -> sum(word(term.arg(0)), word(term.arg(1)), FALSE);
            case SUB -> sum(word(term.arg(0)), Gates.negated(word(term.arg(1))), TRUE);
            default -> throw new IllegalArgumentException("no integer over one state: " + term);
        };
    }

    private int atMost(int[] low, int[] high) {
        int sign = Integer.SIZE - 1;
        return gates.ite(gates.same(low[sign], high[sign]), unsignedAtMost(low, high), low[sign]);
    }

    private int unsignedAtMost(int[] low, int[] high) {
        int result = TRUE;
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            result = majority(-low[bit], high[bit], result);
        }
        return result;
    }

    private int[] sum(int[] left, int[] right, int carryIn) {
        int[] bits = new int[Integer.SIZE];
        int carry = carryIn;
        for (int bit = 0; bit < Integer.SIZE; bit++) {
            bits[bit] = gates.same(gates.same(left[bit], right[bit]), carry);
            carry = majority(left[bit], right[bit], carry);
        }
        return bits;
    }

    private int majority(int first, int second, int third) {
        return gates.or(gates.and(first, second), gates.and(third, gates.or(first, second)));
    }

    private int[] choose(int condition, int[] then, int[] otherwise) {
        return row(Integer.SIZE, bit -> gates.ite(condition, then[bit], otherwise[bit]));
    }

    private static int[] constant(int value) {
        return row(Integer.SIZE, bit -> (value >> bit & 1) == 1 ? TRUE : FALSE);
    }

    private static int[] row(int length, IntUnaryOperator literalAt) {
        int[] row = new int[length];
        for (int i = 0; i < length; i++) {
            row[i] = literalAt.applyAsInt(i);
        }
        return row;
    }
}
