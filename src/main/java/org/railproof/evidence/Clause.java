package org.railproof.evidence;

import java.util.ArrayList;
import java.util.List;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Terms;

/**
 * A disjunction of formulas, its literals.
 */
record Clause(List<Expr> literals, Origin origin) {
    /** A wider disjunction inside a clause stays one literal, since many clauses may share it. */
    private static final int MOST_MERGED = 3;

    /** The lemma or property that a clause is part of. */
    interface Origin {
        /** The place completes "fails ...": "in an initial state". */
        EvidenceException failure(String place);

        static Origin named(String name) {
            return place -> new EvidenceException(name + " fails " + place);
        }
    }

    /** Clauses that all hold exactly when the formula does. */
    static List<Clause> of(Expr formula, Origin origin) {
        if (!disjuncts(formula).isEmpty()) {
            return List.of(flat(formula, origin));
        }
        return Terms.conjuncts(formula).stream().map(part -> flat(part, origin)).toList();
    }

    private static Clause flat(Expr formula, Origin origin) {
        List<Expr> literals = new ArrayList<>();
        for (Expr part : disjuncts(formula)) {
            List<Expr> inner = width(part) <= MOST_MERGED ? disjuncts(part) : List.of();
            literals.addAll(inner.isEmpty() ? List.of(part) : inner);
        }
        return new Clause(literals.isEmpty() ? List.of(formula) : List.copyOf(literals), origin);
    }

    private static int width(Expr formula) {
        return (formula.op() == Expr.Op.NOT ? formula.arg(0) : formula).args().size();
    }

    /** The parts of a disjunction or a negated conjunction; none for any other formula. */
    private static List<Expr> disjuncts(Expr formula) {
        if (formula.op() == Expr.Op.NOT && formula.arg(0).op() == Expr.Op.AND) {
            return formula.arg(0).args().stream().map(Exprs::not).toList();
        }
        return formula.op() == Expr.Op.OR ? formula.args() : List.of();
    }

    Expr formula() {
        return Exprs.or(literals);
    }
}
