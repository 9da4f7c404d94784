package org.railproof.bits;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.ite;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.railproof.bits.Encoding.Scheme;
import org.railproof.model.Expr;
import org.railproof.model.Expr.Op;
import org.railproof.model.Exprs;
import org.railproof.model.Variable;

/**
 * Rewrites expressions over bits. An integer term with few values is known by its thresholds, which keeps a comparison
 * with a constant a single bit; any other by its binary digits. Not thread-safe.
 */
final class Lowering {
    private static final int WIDEST_UNARY_SUM = 64;

    private record Question(Expr term, long value) {}

    private final Function<Variable, Encoding> encodings;
    private final Map<Expr, Expr> formulas = new HashMap<>();
    private final Map<Question, Expr> thresholds = new HashMap<>();
    private final Map<Question, Expr> equalities = new HashMap<>();
    private final Map<Expr, List<Expr>> words = new HashMap<>();

    Lowering(Function<Variable, Encoding> encodings) {
        this.encodings = encodings;
    }

    Expr formula(Expr formula) {
        if (formula.args().isEmpty()) {
            return formula;
        }
        return remember(formulas, formula, () -> {
            if (!formula.arg(0).isBool()) {
                return formula.op() == Op.EQ
                        ? equal(formula.arg(0), formula.arg(1))
                        : atMost(formula.arg(0), formula.arg(1));
            }
            List<Expr> args = new ArrayList<>(formula.args().size());
            for (Expr arg : formula.args()) {
                args.add(formula(arg));
            }
            return args.equals(formula.args()) ? formula : Exprs.apply(formula.op(), args);
        });
    }

    /** The variable's bits when it takes the term's value, which must fit its type. */
    List<Expr> assignment(Encoding encoding, Expr term) {
        long min = encoding.variable().type().min();
        int width = encoding.bits().size();
        return switch (encoding.scheme()) {
            case PLAIN -> List.of(formula(term));
            case ORDER -> over(min + 1, min + width, value -> atLeast(term, value));
            case ONE_HOT -> over(min, min + width - 1, value -> is(term, value));
            case BINARY -> distance(term, min, width);
        };
    }

    private Expr equal(Expr left, Expr right) {
        if (right.isConstant()) {
            return is(left, right.value());
        }
        if (isNarrow(left) && isNarrow(right)) {
            long from = Math.max(left.min(), right.min());
            long to = Math.min(left.max(), right.max());
            return or(over(from, to, value -> and(is(left, value), is(right, value))));
        }
        int width = commonWidth(left, right);
        long base = Math.min(left.min(), right.min());
        return Words.equal(distance(left, base, width), distance(right, base, width));
    }

    private Expr atMost(Expr left, Expr right) {
        if (left.isConstant()) {
            return atLeast(right, left.value());
        }
        if (right.isConstant()) {
            return not(atLeast(left, right.value() + 1L));
        }
        if (isNarrow(left) && isNarrow(right)) {
            return and(
                    over(left.min(), left.max(), value -> Exprs.implies(atLeast(left, value), atLeast(right, value))));
        }
        int width = commonWidth(left, right);
        long base = Math.min(left.min(), right.min());
        return Words.atMost(distance(left, base, width), distance(right, base, width));
    }

    private Expr atLeast(Expr term, long value) {
        if (value <= term.min() || value > term.max()) {
            return Exprs.bool(value <= term.min());
        }
        return remember(thresholds, new Question(term, value), () -> threshold(term, value));
    }

    private Expr threshold(Expr term, long value) {
        if (term.op() == Op.ITE) {
            return ite(formula(term.arg(0)), atLeast(term.arg(1), value), atLeast(term.arg(2), value));
        }
        long code = value - term.min();
        if (!isUnary(term)) {
            List<Expr> digits = digits(term);
            return Words.atMost(Words.constant(code, digits.size()), digits);
        }
        if (term.args().isEmpty()) {
            List<Expr> bits = bits(term);
            return scheme(term) == Scheme.ORDER ? bits.get((int) code - 1) : or(bits.subList((int) code, bits.size()));
        }
        Expr left = term.arg(0);
        Expr right = term.arg(1);
        return or(over(
                right.min(),
                right.max(),
                part -> term.op() == Op.ADD
                        ? and(atLeast(left, value - part), atLeast(right, part))
                        : and(atLeast(left, value + part), not(atLeast(right, part + 1)))));
    }

    private Expr is(Expr term, long value) {
        if (value < term.min() || value > term.max() || term.min() == term.max()) {
            return Exprs.bool(value == term.min());
        }
        return remember(equalities, new Question(term, value), () -> {
            if (term.op() == Op.ITE) {
                return ite(formula(term.arg(0)), is(term.arg(1), value), is(term.arg(2), value));
            }
            if (!isUnary(term)) {
                return Words.equal(
                        digits(term),
                        Words.constant(value - term.min(), digits(term).size()));
            }
            return term.args().isEmpty() && scheme(term) == Scheme.ONE_HOT
                    ? bits(term).get((int) (value - term.min()))
                    : and(atLeast(term, value), not(atLeast(term, value + 1)));
        });
    }

    /** The digits of the term's value less the base, modulo the width. */
    private List<Expr> distance(Expr term, long base, int width) {
        return Words.add(Words.resize(digits(term), width), Words.constant(term.min() - base, width));
    }

    /** The digits of the term's value less its least value. */
    private List<Expr> digits(Expr term) {
        int width = Words.width(span(term));
        if (width == 0) {
            return List.of();
        }
        return remember(words, term, () -> switch (term.op()) {
            case ITE ->
                Words.choose(
                        formula(term.arg(0)),
                        distance(term.arg(1), term.min(), width),
                        distance(term.arg(2), term.min(), width));
            case ADD -> Words.add(Words.resize(digits(term.arg(0)), width), Words.resize(digits(term.arg(1)), width));
            case SUB ->
                Words.add(
                        Words.resize(digits(term.arg(0)), width),
                        Words.complement(distance(term.arg(1), term.arg(1).max() + 1L, width)));
            default ->
                scheme(term) == Scheme.BINARY
                        ? encodings.apply(term.variable()).digits(bits(term))
                        : unaryDigits(term, width);
        });
    }

    private List<Expr> unaryDigits(Expr leaf, int width) {
        return IntStream.range(0, width)
                .mapToObj(digit -> or(over(
                        0, span(leaf), code -> ((code >> digit) & 1) != 0 ? is(leaf, leaf.min() + code) : Exprs.FALSE)))
                .toList();
    }

    /** Whether the thresholds of a leaf, a sum or a difference are cheaper than its digits. */
    private boolean isUnary(Expr term) {
        if (term.args().isEmpty()) {
            return scheme(term) != Scheme.BINARY;
        }
        return span(term) <= WIDEST_UNARY_SUM || term.arg(1).isConstant();
    }

    private List<Expr> bits(Expr leaf) {
        return encodings.apply(leaf.variable()).bits().stream()
                .map(bit -> leaf.op() == Op.NEXT ? bit.next() : bit.now())
                .toList();
    }

    private Scheme scheme(Expr leaf) {
        return encodings.apply(leaf.variable()).scheme();
    }

    private static boolean isNarrow(Expr term) {
        return span(term) <= Encoding.MOST_ORDERED_VALUES;
    }

    private static long span(Expr term) {
        return (long) term.max() - term.min();
    }

    private static int commonWidth(Expr left, Expr right) {
        return Words.width((long) Math.max(left.max(), right.max()) - Math.min(left.min(), right.min()));
    }

    private static List<Expr> over(long from, long to, LongFunction<Expr> each) {
        return LongStream.rangeClosed(from, to).mapToObj(each).toList();
    }

    /** Like {@code computeIfAbsent}, but the computation may use the map. */
    private static <K, V> V remember(Map<K, V> memo, K key, Supplier<V> computation) {
        V known = memo.get(key);
        if (known == null) {
            known = computation.get();
            memo.put(key, known);
        }
        return known;
    }
}
