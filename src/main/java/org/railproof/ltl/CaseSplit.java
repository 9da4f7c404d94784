package org.railproof.ltl;

import java.util.HashSet;
import java.util.Set;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Terms;

/** Settles small propositional questions without a solver, by splitting into cases. It gives up rather than guess. */
public final class CaseSplit {
    private static final int MOST_CASES = 20_000;

    private final Set<Expr> refuted = new HashSet<>();
    private int cases;

    private CaseSplit() {}

    /** True only if no values satisfy the formula. It splits on variables in the order in which they appear. */
    public static boolean refutes(Expr formula) {
        return new CaseSplit().refute(formula);
    }

    /** True only if the conclusion holds wherever the premise does. */
    public static boolean entails(Expr premise, Expr conclusion) {
        Set<Expr> given = new HashSet<>(Terms.conjuncts(premise));
        return Terms.conjuncts(conclusion).stream()
                .allMatch(part -> given.contains(part) || refutes(Exprs.and(Exprs.not(part), premise)));
    }

    private boolean refute(Expr formula) {
        if (formula.isConstant() || refuted.contains(formula)) {
            return !formula.isTrue();
        }
        Expr leaf = firstLeaf(formula);
        for (long value = leaf.min(); value <= leaf.max(); value++) {
            Expr chosen = leaf.variable().constant((int) value);
            if (++cases > MOST_CASES
                    || !refute(Terms.rewriter(other -> other.equals(leaf) ? chosen : other)
                            .apply(formula))) {
                return false;
            }
        }
        refuted.add(formula);
        return true;
    }

    private static Expr firstLeaf(Expr term) {
        return term.args().stream()
                .filter(arg -> !arg.isConstant())
                .findFirst()
                .map(CaseSplit::firstLeaf)
                .orElse(term);
    }
}
