package org.railproof.ltl;

import java.util.List;
import java.util.function.BinaryOperator;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/**
 * An LTL formula over state formulas. Build it with the static methods: they keep it in negation normal form, and gather
 * what has no temporal operator into one atom.
 */
public sealed interface Formula {
    Formula TRUE = new Atom(Exprs.TRUE);
    Formula FALSE = new Atom(Exprs.FALSE);

    /** Holds in the first state. It reads no inputs and no next values. */
    record Atom(Expr condition) implements Formula {}

    /** Both hold. */
    record And(Formula left, Formula right) implements Formula {}

    /** One holds, at least. */
    record Or(Formula left, Formula right) implements Formula {}

    /** Holds from the second state on. */
    record Next(Formula operand) implements Formula {}

    /** {@code goal} comes to hold, and {@code meanwhile} holds in every state before. */
    record Until(Formula meanwhile, Formula goal) implements Formula {}

    /** {@code kept} holds up to and including the first state where {@code trigger} does, or for ever. */
    record Release(Formula trigger, Formula kept) implements Formula {}

    /** The conditions of its atoms, from left to right. */
    static List<Expr> atoms(Formula formula) {
        List<Formula> operands;
        if (formula instanceof Atom atom) {
            return List.of(atom.condition());
        } else if (formula instanceof And and) {
            operands = List.of(and.left(), and.right());
        } else if (formula instanceof Or or) {
            operands = List.of(or.left(), or.right());
        } else if (formula instanceof Until until) {
            operands = List.of(until.meanwhile(), until.goal());
        } else if (formula instanceof Release release) {
            operands = List.of(release.trigger(), release.kept());
        } else {
            operands = List.of(((Next) formula).operand());
        }
        return operands.stream().flatMap(operand -> atoms(operand).stream()).toList();
    }

    static Formula atom(Expr condition) {
        return new Atom(condition);
    }

    static Formula not(Formula operand) {
        if (operand instanceof Atom atom) {
            return atom(Exprs.not(atom.condition()));
        } else if (operand instanceof And and) {
            return or(not(and.left()), not(and.right()));
        } else if (operand instanceof Or or) {
            return and(not(or.left()), not(or.right()));
        } else if (operand instanceof Next next) {
            return next(not(next.operand()));
        } else if (operand instanceof Until until) {
            return release(not(until.meanwhile()), not(until.goal()));
        }
        Release release = (Release) operand;
        return until(not(release.trigger()), not(release.kept()));
    }

    static Formula and(Formula left, Formula right) {
        if (left instanceof Atom first && right instanceof Atom second) {
            return atom(Exprs.and(first.condition(), second.condition()));
        }
        return left.equals(TRUE) ? right : right.equals(TRUE) ? left : new And(left, right);
    }

    static Formula or(Formula left, Formula right) {
        if (left instanceof Atom first && right instanceof Atom second) {
            return atom(Exprs.or(first.condition(), second.condition()));
        }
        return left.equals(FALSE) ? right : right.equals(FALSE) ? left : new Or(left, right);
    }

    static Formula implies(Formula premise, Formula conclusion) {
        return or(not(premise), conclusion);
    }

    static Formula next(Formula operand) {
        return isConstant(operand) ? operand : new Next(operand);
    }

    static Formula until(Formula meanwhile, Formula goal) {
        return isConstant(goal) ? goal : new Until(meanwhile, goal);
    }

    static Formula eventually(Formula operand) {
        return until(TRUE, operand);
    }

    static Formula always(Formula operand) {
        return release(FALSE, operand);
    }

    private static Formula release(Formula trigger, Formula kept) {
        return isConstant(kept) ? kept : new Release(trigger, kept);
    }

    private static boolean isConstant(Formula formula) {
        return formula instanceof Atom atom && atom.condition().isConstant();
    }

    /** A long row of operands must not become a deep formula. */
    static Formula balanced(List<Formula> operands, BinaryOperator<Formula> junction) {
        int half = operands.size() / 2;
        return half == 0
                ? operands.get(0)
                : junction.apply(
                        balanced(operands.subList(0, half), junction),
                        balanced(operands.subList(half, operands.size()), junction));
    }
}
