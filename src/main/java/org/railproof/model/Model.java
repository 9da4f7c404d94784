package org.railproof.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A finite transition system with its properties, built by {@link ModelBuilder}. Immutable and thread-safe. */
public final class Model {
    private final String name;
    private final List<Variable> variables;
    private final List<Variable> inputs;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<Variable, Integer> initialValues;
    private final Expr initialConstraint;
    private final List<Rule> rules;
    private final Map<String, Rule> rulesByName;
    private final List<Property> properties;
    private final Map<String, Property> propertiesByName;
    private final List<Activity> activities;
    private final Expr withinBounds;
    private final List<Expr> candidates;
    private final List<Errand> errands;

    Model(ModelBuilder parts) {
        name = parts.name;
        variables = List.copyOf(parts.variables.values());
        inputs = variables.stream().filter(Variable::isInput).toList();
        variables.forEach(variable -> indices.put(variable.name(), indices.size()));
        initialValues = Collections.unmodifiableMap(new LinkedHashMap<>(parts.initialValues));
        initialConstraint = Exprs.and(parts.initialConstraints);
        rules = List.copyOf(parts.rules.values());
        rulesByName = new HashMap<>(parts.rules);
        properties = List.copyOf(parts.properties.values());
        propertiesByName = new HashMap<>(parts.properties);
        activities = List.copyOf(parts.activities.values());
        activities.forEach(activity -> propertiesByName.put(activity.goal().name(), activity.goal()));
        withinBounds = Exprs.and(parts.bounds);
        candidates = List.copyOf(parts.candidates);
        errands = List.copyOf(parts.errands);
    }

    public String name() {
        return name;
    }

    /** All variables in order of declaration, monitors and inputs included. */
    public List<Variable> variables() {
        return variables;
    }

    public List<Variable> inputs() {
        return inputs;
    }

    public Optional<Variable> variable(String variableName) {
        return Optional.ofNullable(indices.get(variableName)).map(variables::get);
    }

    /** The variable's place in {@link #variables}. */
    public int indexOf(Variable variable) {
        Integer index = indices.get(variable.name());
        if (index == null) {
            throw new IllegalArgumentException(variable.name() + " is no variable of " + name);
        }
        return index;
    }

    /** The variables that start with a fixed value. The others start with any that the constraint allows. */
    public Map<Variable, Integer> initialValues() {
        return initialValues;
    }

    public Expr initialConstraint() {
        return initialConstraint;
    }

    /** Holds in the initial states and no others. */
    public Expr initialCondition() {
        List<Expr> parts = new ArrayList<>();
        initialValues.forEach((variable, value) -> parts.add(variable.is(value)));
        parts.add(initialConstraint);
        return Exprs.and(parts);
    }

    /** The initial state, when the model fixes every value of it. */
    public Optional<State> initialState() {
        if (initialValues.size() + inputs.size() < variables.size() || !initialConstraint.isTrue()) {
            return Optional.empty();
        }
        return Optional.of(State.of(this, variable -> initialValues.getOrDefault(variable, 0)));
    }

    public List<Rule> rules() {
        return rules;
    }

    public Optional<Rule> rule(String ruleName) {
        return Optional.ofNullable(rulesByName.get(ruleName));
    }

    public List<Property> properties() {
        return properties;
    }

    /** The property, the activity's goal or the bounds property of this name. */
    public Optional<Property> property(String propertyName) {
        return Optional.ofNullable(propertiesByName.get(propertyName))
                .or(() -> boundsProperty().filter(bounds -> bounds.name().equals(propertyName)));
    }

    /** What the system should be able to do, for its proofs to mean anything. */
    public List<Activity> activities() {
        return activities;
    }

    /**
     * The invariant that no rule wants to assign a value outside its variable's type; empty when the types alone show
     * it. Such a step is disabled, so traces are real in any case, but no proof counts until this is proved too.
     */
    public Optional<Property> boundsProperty() {
        return withinBounds.isTrue()
                ? Optional.empty()
                : Optional.of(new Property(
                        "$within_bounds",
                        "bounds",
                        "Every variable stays within its type.",
                        new Claim.Invariant(withinBounds)));
    }

    /** Guesses at invariants, over the current state without inputs. Each is proved or discarded before it is used. */
    public List<Expr> candidates() {
        return candidates;
    }

    public List<Errand> errands() {
        return errands;
    }

    /** A builder that starts with all of this model. */
    public ModelBuilder toBuilder() {
        ModelBuilder builder = new ModelBuilder(name);
        variables.forEach(builder::declare);
        builder.initialValues.putAll(initialValues);
        builder.initially(initialConstraint);
        rules.forEach(rule -> builder.rules.put(rule.name(), rule));
        builder.bounds.add(withinBounds);
        properties.forEach(builder::property);
        activities.forEach(builder::activity);
        candidates.forEach(builder::candidate);
        errands.forEach(builder::errand);
        return builder;
    }
}
