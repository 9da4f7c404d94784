package org.railproof.exchange.sal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railproof.exchange.export.Export;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.model.Claim;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.State;

/** Finds the property that each of SAL's assertions stands for. */
public final class Pairing {
    private final Map<String, SalVerdict> byProperty = new LinkedHashMap<>();
    private final Map<String, SalVerdict> unpaired = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** Assertions that stand for properties outside {@code selected} are ignored. */
    public Pairing(SalResults results, Model model, List<String> selected) {
        Map<String, String> properties = new HashMap<>();
        Export.salNames(model).forEach((property, salName) -> {
            properties.put(salName, property);
            // A SAL theorem may not share a variable's name, and this is the usual way out.
            if (model.variable(property).isPresent()) {
                properties.putIfAbsent(property + "_p", property);
            }
        });
        model.properties().forEach(property -> properties.put(property.name(), property.name()));
        results.verdicts().forEach((name, verdict) -> {
            if (name.equals(SalResults.UNNAMED)) {
                identify(verdict, model, selected, results.position())
                        .forEach(property -> byProperty.putIfAbsent(property, verdict));
            } else if (!properties.containsKey(name) || byProperty.putIfAbsent(properties.get(name), verdict) != null) {
                unpaired.put(name, verdict);
            }
        });
        byProperty.keySet().retainAll(Set.copyOf(selected));
        if (byProperty.isEmpty()) {
            throw new BadInputException(
                    results.position(), "none of its assertions is a selected property of " + model.name());
        }
    }

    private List<String> identify(SalVerdict verdict, Model model, List<String> selected, Position position) {
        if (selected.size() == 1) {
            return selected;
        }
        List<String> broken = brokenBy(verdict.rules(), model).stream()
                .filter(selected::contains)
                .toList();
        if (broken.isEmpty()) {
            throw new BadInputException(
                    position, "the log does not name its assertion; select that one with --property");
        }
        notes.add("The log does not name its assertion. Its counterexample is a run of our model too, and violates "
                + String.join(", ", broken) + ".");
        return broken;
    }

    /** The invariants that fail along the rules, if those are a run of the model. */
    private static Set<String> brokenBy(List<String> rules, Model model) {
        Interpreter interpreter = new Interpreter(model);
        Set<String> broken = new LinkedHashSet<>();
        Optional<State> state = model.initialState();
        for (String name : rules) {
            state = state.flatMap(before -> model.rule(name)
                    .filter(rule -> interpreter.isEnabled(rule, before))
                    .map(rule -> interpreter.fire(rule, before)));
            for (Property property : model.properties()) {
                if (state.isPresent()
                        && property.claim() instanceof Claim.Invariant claim
                        && !interpreter.holds(claim.formula(), state.get())) {
                    broken.add(property.name());
                }
            }
        }
        return state.isPresent() ? broken : Set.of();
    }

    Map<String, SalVerdict> byProperty() {
        return byProperty;
    }

    /** The assertions that stand for no property, by their own names. */
    Map<String, SalVerdict> unpaired() {
        return unpaired;
    }

    List<String> notes() {
        return notes;
    }
}
