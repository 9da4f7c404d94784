package org.railproof.bits;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.number;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** How one variable is spelt in bits. A value's code is its distance from the least value. */
record Encoding(Variable variable, Scheme scheme, List<Variable> bits) {
    /** The order encoding keeps bounds on a position single literals, and its domain grows only linearly. */
    static final int MOST_ORDERED_VALUES = 512;

    private static final int MOST_ONE_HOT_VALUES = 64;

    enum Scheme {
        /** A Boolean variable is its own bit. */
        PLAIN,
        /** Bit k says that the code is above k. */
        ORDER,
        /** Bit k says that the code is k. */
        ONE_HOT,
        /** The code's digits, the lowest first. For an input, every code past the last stands for the last. */
        BINARY;

        static Scheme of(Variable variable) {
            if (variable.isBool()) {
                return PLAIN;
            }
            long span = span(variable);
            if (variable.isInput() || span >= MOST_ORDERED_VALUES) {
                return BINARY;
            }
            boolean labels = variable.type() instanceof Type.Enumeration;
            return labels && span > 1 && span < MOST_ONE_HOT_VALUES ? ONE_HOT : ORDER;
        }

        int width(Variable variable) {
            return switch (this) {
                case PLAIN, ORDER -> (int) span(variable);
                case ONE_HOT -> (int) span(variable) + 1;
                case BINARY -> Words.width(span(variable));
            };
        }
    }

    static long span(Variable variable) {
        return (long) variable.type().max() - variable.type().min();
    }

    Expr bit(int index) {
        return bits.get(index).now();
    }

    boolean isSet(int index, int value) {
        long code = (long) value - variable.type().min();
        return switch (scheme) {
            case PLAIN, ORDER -> code > index;
            case ONE_HOT -> code == index;
            case BINARY -> ((code >>> index) & 1) != 0;
        };
    }

    /** The value that the set bits spell. */
    int decode(IntPredicate isSet) {
        IntStream set = IntStream.range(0, bits.size()).filter(isSet);
        long code =
                switch (scheme) {
                    case PLAIN, ORDER -> set.count();
                    case ONE_HOT -> set.findFirst().orElse(0);
                    case BINARY -> set.mapToLong(index -> 1L << index).sum();
                };
        return (int) (variable.type().min() + Math.min(code, span(variable)));
    }

    /** What a bit says of the variable, whose value before or after the step is given. */
    Expr meaning(int index, Expr value) {
        int min = variable.type().min();
        return switch (scheme) {
            case PLAIN -> value;
            case ORDER -> Exprs.ge(value, number(min + index + 1));
            case ONE_HOT -> Exprs.eq(value, number(min + index));
            case BINARY -> digit(index, Exprs.sub(value, number(min)));
        };
    }

    private Expr digit(int index, Expr code) {
        Expr rest = code;
        for (int higher = bits.size() - 1; higher > index; higher--) {
            Expr weight = number(1 << higher);
            rest = Exprs.sub(rest, Exprs.ite(Exprs.ge(rest, weight), weight, number(0)));
        }
        return Exprs.ge(rest, number(1 << index));
    }

    /** Clauses that hold exactly when the bits spell a value. */
    List<Expr> domain() {
        List<Expr> clauses = new ArrayList<>();
        if (scheme == Scheme.ONE_HOT) {
            clauses.add(or(bits.stream().map(Variable::now).toList()));
        }
        List<Expr> higherOnes = new ArrayList<>();
        for (int index = bits.size() - 1; index >= 0 && !variable.isInput(); index--) {
            Expr clear = not(bit(index));
            if (scheme == Scheme.ORDER && index > 0) {
                clauses.add(or(clear, bit(index - 1)));
            } else if (scheme == Scheme.ONE_HOT) {
                bits.subList(0, index).forEach(other -> clauses.add(or(clear, not(other.now()))));
            } else if (scheme == Scheme.BINARY && isSet(index, variable.type().max())) {
                higherOnes.add(clear);
            } else if (scheme == Scheme.BINARY) {
                List<Expr> literals = new ArrayList<>(higherOnes);
                literals.add(clear);
                clauses.add(or(literals));
            }
        }
        return clauses;
    }

    /** The digits of a binary code, given its bits before or after the step. */
    List<Expr> digits(List<Expr> raw) {
        if (!variable.isInput()) {
            return raw;
        }
        List<Expr> last = Words.constant(span(variable), raw.size());
        Expr valid = Words.atMost(raw, last);
        return IntStream.range(0, raw.size())
                .mapToObj(i -> last.get(i).isTrue() ? or(raw.get(i), not(valid)) : and(raw.get(i), valid))
                .toList();
    }
}
