package org.railproof.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.railproof.model.Expr.Op;

/** Walks and rewrites expression graphs, visiting each shared term once. */
public final class Terms {
    private Terms() {}

    /** Every term under the roots, once each, arguments before the terms that use them. */
    public static List<Expr> bottomUp(Collection<Expr> roots) {
        List<Expr> order = new ArrayList<>();
        Set<Expr> seen = new HashSet<>();
        roots.forEach(root -> visit(root, seen, order));
        return order;
    }

    private static void visit(Expr term, Set<Expr> seen, List<Expr> order) {
        if (seen.add(term)) {
            for (Expr arg : term.args()) {
                visit(arg, seen, order);
            }
            order.add(term);
        }
    }

    /** The variables that the expression reads, before or after the step. */
    public static Set<Variable> variables(Expr root) {
        return leaves(root, Set.of(Op.VARIABLE, Op.NEXT));
    }

    /** The variables that the expression reads after the step. */
    public static Set<Variable> nextVariables(Expr root) {
        return leaves(root, Set.of(Op.NEXT));
    }

    private static Set<Variable> leaves(Expr root, Set<Op> kinds) {
        Set<Variable> found = new LinkedHashSet<>();
        for (Expr term : bottomUp(List.of(root))) {
            if (kinds.contains(term.op())) {
                found.add(term.variable());
            }
        }
        return found;
    }

    /** Splits a formula into parts that all hold exactly when it does, through conjunctions and negated disjunctions. */
    public static List<Expr> conjuncts(Expr formula) {
        List<Expr> parts = new ArrayList<>();
        Set<Expr> seen = new HashSet<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(formula));
        while (!pending.isEmpty()) {
            Expr part = pending.pop();
            if (part.isTrue() || !seen.add(part)) {
                continue;
            }
            boolean negated = part.op() == Op.NOT && part.arg(0).op() == Op.OR;
            if (negated || part.op() == Op.AND) {
                List<Expr> args = negated ? part.arg(0).args() : part.args();
                for (int i = args.size() - 1; i >= 0; i--) {
                    pending.push(negated ? Exprs.not(args.get(i)) : args.get(i));
                }
            } else {
                parts.add(part);
            }
        }
        return parts;
    }

    /** The same expression, read after the step. */
    public static Expr next(Expr root) {
        return rewriter(leaf -> leaf.variable().next()).apply(root);
    }

    /**
     * A function that replaces each {@code VARIABLE} and {@code NEXT} leaf. It remembers its work between calls, and is
     * not thread-safe.
     */
    public static UnaryOperator<Expr> rewriter(UnaryOperator<Expr> leaves) {
        Map<Expr, Expr> done = new HashMap<>();
        return root -> rewrite(root, leaves, done);
    }

    private static Expr rewrite(Expr term, UnaryOperator<Expr> leaves, Map<Expr, Expr> done) {
        if (term.isConstant()) {
            return term;
        }
        if (term.op() == Op.NOT) {
            return Exprs.not(rewrite(term.arg(0), leaves, done));
        }
        Expr result = done.get(term);
        if (result == null) {
            result = term.args().isEmpty() ? leaves.apply(term) : rewriteArguments(term, leaves, done);
            done.put(term, result);
        }
        return result;
    }

    private static Expr rewriteArguments(Expr term, UnaryOperator<Expr> leaves, Map<Expr, Expr> done) {
        Expr[] args = new Expr[term.args().size()];
        boolean changed = false;
        for (int i = 0; i < args.length; i++) {
            args[i] = rewrite(term.arg(i), leaves, done);
            if (args[i].isConstant() && term.op() == (args[i].isTrue() ? Op.OR : Op.AND)) {
                return args[i];
            }
            changed |= !args[i].equals(term.arg(i));
        }
        return changed ? Exprs.apply(term.op(), Arrays.asList(args)) : term;
    }
}
