package org.railproof.evidence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/**
 * What an argument is checked in.
 *
 * @param invariants what the earlier proofs established of every reachable state
 */
record Context(Model model, List<Clause> invariants, Provers provers) {

    /** What must hold for a safety property to be proved: a goal must never be met. */
    static Expr demand(Property property) {
        Expr formula = property.claim().formulas().get(0);
        return property.claim() instanceof Claim.Goal ? Exprs.not(formula) : formula;
    }

    static List<Clause> demands(List<Property> properties) {
        List<Clause> clauses = new ArrayList<>();
        properties.forEach(property -> clauses.addAll(Clause.of(demand(property), origin(property))));
        return clauses;
    }

    static Clause.Origin origin(Property property) {
        return Clause.Origin.named("property " + property.name());
    }

    static List<Property> ofEveryState(List<Property> properties) {
        return properties.stream()
                .filter(property ->
                        property.claim() instanceof Claim.Invariant || property.claim() instanceof Claim.Goal)
                .toList();
    }

    static List<Property> ofKind(List<Property> properties, Class<? extends Claim> kind) {
        return properties.stream()
                .filter(property -> kind.isInstance(property.claim()))
                .toList();
    }

    /** Confirms that a proof's own formulas read only the current values of allowed variables of the model. */
    void requireScope(Collection<Expr> formulas, Predicate<Variable> allowed) {
        for (Expr formula : formulas) {
            if (!formula.isBool()) {
                throw new EvidenceException("the proof states " + formula + ", which is no formula");
            }
        }
        for (Expr term : Terms.bottomUp(formulas)) {
            if (term.args().isEmpty() && !term.isConstant()) {
                Variable variable = term.variable();
                boolean own =
                        model.variable(variable.name()).filter(variable::equals).isPresent();
                if (!own || term.op() == Expr.Op.NEXT || !allowed.test(variable)) {
                    throw new EvidenceException("the proof reads " + term + ", which is not part of the model's state");
                }
            }
        }
    }

    void requireInitially(List<Clause> clauses) {
        if (!clauses.isEmpty()) {
            try (Prover prover = provers.assuming(List.of())) {
                prover.require(model.initialCondition(), clauses, "in an initial state");
            }
        }
    }
}
