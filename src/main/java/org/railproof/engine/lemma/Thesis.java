package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railproof.bits.BitModel;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Property;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** A safety property, or a goal to be shown unreachable, as the conjectures that together prove it. */
record Thesis(Property property, List<Conjecture> parts) {
    /** A formula that reads more is often a mere consequence, and would be checked against most rules. */
    private static final int WIDE_FORMULA = 48;

    static Thesis of(Property property, BitModel bits, LemmaSearch search) {
        Claim claim = property.claim();
        Expr formula = bits.lower(claim.formulas().get(0));
        List<Conjecture> parts = new ArrayList<>();
        for (Expr part : Terms.conjuncts(claim instanceof Claim.Goal ? Exprs.not(formula) : formula)) {
            Conjecture conjecture = search.conjectures()
                    .suppose(part, claim instanceof Claim.EveryStep ? Scope.STEP : scopeOf(part, search));
            if (claim instanceof Claim.Goal) {
                // A goal is expected to be reachable, so its negation is no good assumption until the samples agree.
                search.conjectures().survivesSamples(conjecture);
            }
            conjecture.required |= !(claim instanceof Claim.Goal);
            search.ledger().activate(conjecture);
            parts.add(conjecture);
        }
        return new Thesis(property, parts);
    }

    private static Scope scopeOf(Expr part, LemmaSearch search) {
        var read = Terms.variables(part);
        boolean isConsequence =
                read.stream().anyMatch(Variable::isInput) || (read.size() > WIDE_FORMULA && search.implies(part));
        return isConsequence ? Scope.CONSEQUENCE : Scope.STATE;
    }

    Optional<Conjecture> refutedPart() {
        return parts.stream().filter(part -> part.refutation != null).findFirst();
    }
}
