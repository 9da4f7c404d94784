package org.railproof.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import org.railproof.model.Expr.Op;

/** Builds expressions, folding constants. Nested conjunctions are not flattened, so shared terms stay shared. */
public final class Exprs {
    public static final Expr TRUE = Expr.constant(true, 1);
    public static final Expr FALSE = Expr.constant(true, 0);

    /** Up to this many arguments, a search of the list is quicker than a hash table. */
    private static final int FEW = 8;

    private Exprs() {}

    public static Expr bool(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static Expr number(int value) {
        return Expr.constant(false, value);
    }

    public static Expr not(Expr arg) {
        requireSort(arg, true);
        if (arg.isConstant()) {
            return bool(arg.isFalse());
        }
        return arg.op() == Op.NOT ? arg.arg(0) : arg.negation();
    }

    public static Expr and(Expr... args) {
        return and(Arrays.asList(args));
    }

    public static Expr and(Collection<Expr> args) {
        return junction(Op.AND, args, TRUE, FALSE);
    }

    public static Expr or(Expr... args) {
        return or(Arrays.asList(args));
    }

    public static Expr or(Collection<Expr> args) {
        return junction(Op.OR, args, FALSE, TRUE);
    }

    public static Expr implies(Expr premise, Expr conclusion) {
        return or(not(premise), conclusion);
    }

    public static Expr ite(Expr condition, Expr then, Expr otherwise) {
        requireSort(condition, true);
        requireSort(otherwise, then.isBool());
        if (condition.isConstant() || then.equals(otherwise)) {
            return condition.isFalse() ? otherwise : then;
        }
        List<Expr> args = List.of(condition, then, otherwise);
        if (!then.isBool()) {
            return Expr.integer(
                    Op.ITE, args, Math.min(then.min(), otherwise.min()), Math.max(then.max(), otherwise.max()));
        }
        if (then.isConstant()) {
            return then.isTrue() ? or(condition, otherwise) : and(not(condition), otherwise);
        }
        if (otherwise.isConstant()) {
            return otherwise.isTrue() ? implies(condition, then) : and(condition, then);
        }
        return Expr.formula(Op.ITE, args);
    }

    public static Expr eq(Expr left, Expr right) {
        requireSort(right, left.isBool());
        if (left.equals(right)) {
            return TRUE;
        }
        if (left.max() < right.min() || right.max() < left.min()) {
            return FALSE;
        }
        if (left.isConstant()) {
            return eq(right, left);
        }
        if (right.isBool() && right.isConstant()) {
            return right.isTrue() ? left : not(left);
        }
        return Expr.formula(Op.EQ, List.of(left, right));
    }

    public static Expr ne(Expr left, Expr right) {
        return not(eq(left, right));
    }

    public static Expr le(Expr left, Expr right) {
        requireSort(left, false);
        requireSort(right, false);
        if (left.max() <= right.min() || left.equals(right)) {
            return TRUE;
        }
        return left.min() > right.max() ? FALSE : Expr.formula(Op.LE, List.of(left, right));
    }

    public static Expr lt(Expr smaller, Expr larger) {
        return not(le(larger, smaller));
    }

    public static Expr ge(Expr larger, Expr smaller) {
        return le(smaller, larger);
    }

    public static Expr gt(Expr left, Expr right) {
        return not(le(left, right));
    }

    /** The sum; an {@link ArithmeticException} if its bounds do not fit an {@code int}. */
    public static Expr add(Expr left, Expr right) {
        return arithmetic(
                Op.ADD, left, right, Math.addExact(left.min(), right.min()), Math.addExact(left.max(), right.max()));
    }

    /** The difference; an {@link ArithmeticException} if its bounds do not fit an {@code int}. */
    public static Expr sub(Expr left, Expr right) {
        return arithmetic(
                Op.SUB,
                left,
                right,
                Math.subtractExact(left.min(), right.max()),
                Math.subtractExact(left.max(), right.min()));
    }

    /** Applies an operator that is not a leaf. */
    public static Expr apply(Op op, List<Expr> args) {
        return switch (op) {
            case CONSTANT, VARIABLE, NEXT -> throw new IllegalArgumentException(op + " takes no arguments");
            case NOT -> not(args.get(0));
            case AND -> and(args);
            case OR -> or(args);
            case ITE -> ite(args.get(0), args.get(1), args.get(2));
            case EQ -> eq(args.get(0), args.get(1));
            case LE -> le(args.get(0), args.get(1));
            case ADD -> add(args.get(0), args.get(1));
            case SUB -> sub(args.get(0), args.get(1));
        };
    }

    private static Expr arithmetic(Op op, Expr left, Expr right, int min, int max) {
        requireSort(left, false);
        requireSort(right, false);
        if (min == max) {
            return number(min);
        }
        return right.isConstant() && right.value() == 0 ? left : Expr.integer(op, List.of(left, right), min, max);
    }

    private static Expr junction(Op op, Collection<Expr> args, Expr neutral, Expr absorbing) {
        Collection<Expr> kept =
                args.size() <= FEW ? new ArrayList<>(args.size()) : new LinkedHashSet<>(2 * args.size());
        for (Expr arg : args) {
            requireSort(arg, true);
            if (arg.equals(absorbing)) {
                return absorbing;
            }
            if (!arg.isConstant() && !kept.contains(arg)) {
                kept.add(arg);
            }
        }
        for (Expr arg : kept) {
            if (arg.op() == Op.NOT && kept.contains(arg.arg(0))) {
                return absorbing;
            }
        }
        return switch (kept.size()) {
            case 0 -> neutral;
            case 1 -> kept.iterator().next();
            default -> Expr.formula(op, List.copyOf(kept));
        };
    }

    private static void requireSort(Expr expr, boolean bool) {
        if (expr.isBool() != bool) {
            throw new IllegalArgumentException((bool ? "not a Boolean: " : "not an integer: ") + expr);
        }
    }
}
