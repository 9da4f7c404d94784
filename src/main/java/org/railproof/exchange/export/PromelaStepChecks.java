package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** Finds the step properties that a rule might break, so that the rule checks those alone. */
final class PromelaStepChecks {
    private final List<Property> always = new ArrayList<>();
    private final Map<Variable, List<Property>> onChange = new HashMap<>();

    PromelaStepChecks(Model model) {
        for (Property property : model.properties()) {
            if (property.claim() instanceof Claim.EveryStep step) {
                if (StepFunction.allowsRest(step.formula())) {
                    Terms.nextVariables(step.formula())
                            .forEach(variable -> onChange.computeIfAbsent(variable, key -> new ArrayList<>())
                                    .add(property));
                } else {
                    always.add(property);
                }
            }
        }
    }

    /** What each property demands of the state before the rule. */
    Map<Property, Expr> of(Rule rule) {
        List<Property> affected = new ArrayList<>(always);
        rule.effects().keySet().forEach(variable -> affected.addAll(onChange.getOrDefault(variable, List.of())));
        Map<Property, Expr> checks = new LinkedHashMap<>();
        affected.forEach(property ->
                checks.put(property, rule.resolve(property.claim().formulas().get(0))));
        checks.values().removeIf(Expr::isTrue);
        return checks;
    }
}
