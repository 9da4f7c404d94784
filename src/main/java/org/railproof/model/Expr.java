package org.railproof.model;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A Boolean or integer expression, built by {@link Exprs}. Immutable, thread-safe and stored once, so equality and
 * hashing take constant time and an expression is a graph: walk it with a memo, or with {@link Terms}.
 */
public final class Expr {

    /** The operators. Arithmetic is exact: it never wraps. */
    public enum Op {
        CONSTANT,
        VARIABLE,
        /** A variable's value after the step. */
        NEXT,
        NOT,
        /** Two or more arguments. */
        AND,
        /** Two or more arguments. */
        OR,
        /** If, then, else; Boolean or integer. */
        ITE,
        /** Two Booleans or two integers. */
        EQ,
        LE,
        ADD,
        SUB
    }

    private static final Map<Expr, WeakReference<Expr>> STORE = new WeakHashMap<>();

    private final Op op;
    private final List<Expr> args;
    private final @Nullable Variable variable;
    private final boolean bool;
    private final int min;
    private final int max;
    private final int hash;

    /** Kept once it is asked for. A race only looks the same one up twice. */
    private @Nullable Expr negation;

    private Expr(Op op, List<Expr> args, @Nullable Variable variable, boolean bool, int min, int max) {
        this.op = op;
        this.args = args;
        this.variable = variable;
        this.bool = bool;
        this.min = min;
        this.max = max;
        int mixed = op.name().hashCode() + 31 * (Objects.hashCode(variable) + 31 * (2 * min + (bool ? 1 : 0)));
        for (Expr arg : args) {
            mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 15) + arg.hash;
        }
        mixed *= 0x85EBCA6B;
        this.hash = mixed ^ (mixed >>> 16);
    }

    static Expr constant(boolean bool, int value) {
        return store(new Expr(Op.CONSTANT, List.of(), null, bool, value, value));
    }

    static Expr leaf(Op op, Variable variable) {
        Type type = variable.type();
        return store(new Expr(op, List.of(), variable, variable.isBool(), type.min(), type.max()));
    }

    static Expr formula(Op op, List<Expr> args) {
        return store(new Expr(op, List.copyOf(args), null, true, 0, 1));
    }

    static Expr integer(Op op, List<Expr> args, int min, int max) {
        return store(new Expr(op, List.copyOf(args), null, false, min, max));
    }

    Expr negation() {
        Expr known = negation;
        if (known == null) {
            known = formula(Op.NOT, List.of(this));
            negation = known;
        }
        return known;
    }

    private static Expr store(Expr fresh) {
        synchronized (STORE) {
            WeakReference<Expr> reference = STORE.get(fresh);
            Expr known = reference == null ? null : reference.get();
            if (known != null) {
                return known;
            }
            STORE.put(fresh, new WeakReference<>(fresh));
            return fresh;
        }
    }

    public Op op() {
        return op;
    }

    public List<Expr> args() {
        return args;
    }

    public Expr arg(int index) {
        return args.get(index);
    }

    /** The variable of a {@code VARIABLE} or {@code NEXT} leaf. */
    public Variable variable() {
        return Objects.requireNonNull(variable, "not a variable");
    }

    /** The value of a constant. */
    public int value() {
        if (op != Op.CONSTANT) {
            throw new IllegalStateException("not a constant");
        }
        return min;
    }

    public boolean isBool() {
        return bool;
    }

    public boolean isConstant() {
        return op == Op.CONSTANT;
    }

    public boolean isTrue() {
        return bool && min == 1;
    }

    public boolean isFalse() {
        return bool && max == 0;
    }

    /** A lower bound on the value, from the types of the variables. */
    public int min() {
        return min;
    }

    /** An upper bound on the value, from the types of the variables. */
    public int max() {
        return max;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Arguments are stored once, so the comparison stays shallow.
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Expr that)
                || hash != that.hash
                || op != that.op
                || bool != that.bool
                || min != that.min
                || args.size() != that.args.size()
                || !Objects.equals(variable, that.variable)) {
            return false;
        }
        for (int i = 0; i < args.size(); i++) {
            if (args.get(i) != that.args.get(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** For diagnosis only: deep parts are left out. */
    @Override
    public String toString() {
        return sketch(5);
    }

    private String sketch(int depth) {
        return switch (op) {
            case CONSTANT -> bool ? Boolean.toString(min == 1) : Integer.toString(min);
            case VARIABLE -> variable().name();
            case NEXT -> variable().name() + "'";
            case NOT -> "!" + arg(0).sketch(depth);
            default ->
                depth == 0
                        ? "..."
                        : args.stream()
                                .map(arg -> arg.sketch(depth - 1))
                                .collect(Collectors.joining(", ", op + "(", ")"));
        };
    }
}
