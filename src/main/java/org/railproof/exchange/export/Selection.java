package org.railproof.exchange.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** Cuts a model down to what an export needs. */
final class Selection {
    private Selection() {}

    /** The model with these properties alone, each goal as the invariant that it is never reached, and no idle monitor. */
    static Model of(Model model, List<Property> properties) {
        Set<Variable> kept = needed(model, properties);
        ModelBuilder builder = new ModelBuilder(model.name());
        for (Variable variable :
                model.variables().stream().filter(kept::contains).toList()) {
            Integer initial = model.initialValues().get(variable);
            if (initial == null) {
                builder.declare(variable);
            } else {
                builder.declare(variable, initial);
            }
        }
        builder.initially(model.initialConstraint());
        for (Rule rule : model.rules()) {
            Map<Variable, Expr> effects = new LinkedHashMap<>(rule.effects());
            effects.keySet().retainAll(kept);
            builder.rule(new Rule(rule.name(), rule.kind(), rule.description(), rule.guard(), effects));
        }
        for (Property property : properties) {
            builder.property(
                    property.claim() instanceof Claim.Goal goal
                            ? asInvariant(property, Exprs.not(goal.formula()))
                            : property);
        }
        return builder.build();
    }

    static Property asInvariant(Property property, Expr formula) {
        return new Property(property.name(), property.group(), property.statement(), new Claim.Invariant(formula));
    }

    /** The invariant that says of the initial states what the claim does, and nothing of the others. */
    static Expr invariant(Model model, Claim.Initially claim) {
        Expr known = Terms.rewriter(leaf -> {
                    Integer value = model.initialValues().get(leaf.variable());
                    return value == null ? leaf : leaf.variable().constant(value);
                })
                .apply(claim.formula());
        return Exprs.implies(model.initialCondition(), known);
    }

    private static Set<Variable> needed(Model model, List<Property> properties) {
        Map<Variable, List<Expr>> values = new HashMap<>();
        Deque<Expr> pending = new ArrayDeque<>(List.of(model.initialConstraint()));
        for (Rule rule : model.rules()) {
            pending.add(rule.guard());
            rule.effects()
                    .forEach((variable, value) -> values.computeIfAbsent(variable, key -> new ArrayList<>())
                            .add(value));
        }
        model.variables().stream()
                .filter(variable -> variable.role() == Variable.Role.STATE)
                .forEach(variable -> pending.add(variable.now()));
        properties.forEach(property -> pending.addAll(property.claim().formulas()));
        Set<Expr> seen = new HashSet<>();
        Set<Variable> needed = new HashSet<>();
        while (!pending.isEmpty()) {
            Expr term = pending.pop();
            if (seen.add(term) && !term.isConstant()) {
                pending.addAll(term.args());
                if (term.args().isEmpty() && needed.add(term.variable())) {
                    pending.addAll(values.getOrDefault(term.variable(), List.of()));
                }
            }
        }
        return needed;
    }
}
