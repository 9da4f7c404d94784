package org.railproof.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.railproof.model.Variable.Role;

/**
 * Collects the parts of a {@link Model}. A repeated name or an ill-typed part is the caller's fault, and throws an
 * {@link IllegalArgumentException}: readers check users' names first.
 */
public final class ModelBuilder {
    final String name;
    final Map<String, Variable> variables = new LinkedHashMap<>();
    final Map<Variable, Integer> initialValues = new LinkedHashMap<>();
    final List<Expr> initialConstraints = new ArrayList<>();
    final Map<String, Rule> rules = new LinkedHashMap<>();
    final List<Expr> bounds = new ArrayList<>();
    final Map<String, Property> properties = new LinkedHashMap<>();
    final Map<String, Activity> activities = new LinkedHashMap<>();
    final Set<Expr> candidates = new LinkedHashSet<>();
    final List<Errand> errands = new ArrayList<>();
    private final Map<Variable, List<String>> writers = new HashMap<>();
    private int indexedRules;

    public ModelBuilder(String name) {
        this.name = name;
    }

    /** Declares a variable with no fixed initial value. */
    public Variable declare(Variable variable) {
        putNew(variables, variable.name(), variable);
        return variable;
    }

    public Variable declare(Variable variable, int initial) {
        if (variable.isInput()) {
            throw new IllegalArgumentException("input " + variable.name() + " has no initial value");
        }
        initialValues.put(declare(variable), State.checked(variable, initial));
        return variable;
    }

    public Variable bool(String variableName, boolean initial) {
        return state(variableName, Type.bool(), initial ? 1 : 0);
    }

    public Variable state(String variableName, Type type, int initial) {
        return declare(new Variable(variableName, type, Role.STATE), initial);
    }

    public Variable input(String variableName, Type type) {
        return declare(new Variable(variableName, type, Role.INPUT));
    }

    /** Declares a monitor, to be driven by rules' effects, {@link #watchChanges} or {@link #watchEveryStep}. */
    public Variable monitor(String variableName, Type type, int initial) {
        return declare(new Variable(variableName, type, Role.MONITOR), initial);
    }

    public boolean hasVariable(String variableName) {
        return variables.containsKey(variableName);
    }

    /** Restricts the initial states. */
    public void initially(Expr constraint) {
        initialConstraints.add(constraint);
    }

    /** Adds a rule. Where an effect might not fit its type, see {@link Model#boundsProperty}. */
    public void rule(Rule rule) {
        List<Expr> fits = new ArrayList<>();
        rule.effects().forEach((variable, value) -> {
            if (variable.isInput() || variable.isBool() != value.isBool()) {
                throw new IllegalArgumentException(rule.name() + " cannot assign " + value + " to " + variable.name());
            }
            if (!variable.isBool()) {
                fits.add(Exprs.ge(value, Exprs.number(variable.type().min())));
                fits.add(Exprs.le(value, Exprs.number(variable.type().max())));
            }
        });
        Expr fit = Exprs.and(fits);
        if (!fit.isTrue()) {
            bounds.add(Exprs.implies(rule.guard(), fit));
        }
        putNew(
                rules,
                rule.name(),
                new Rule(rule.name(), rule.kind(), rule.description(), Exprs.and(rule.guard(), fit), rule.effects()));
    }

    /**
     * Sets a monitor to a step expression in those rules, added so far, that write a variable whose next value it reads.
     * The other rules leave the monitor alone, which keeps proofs local.
     */
    public void watchChanges(Variable monitor, Expr nextValue) {
        if (indexedRules < rules.size()) {
            writers.clear();
            rules.values()
                    .forEach(rule -> rule.effects().keySet().forEach(written -> noteWriter(written, rule.name())));
            indexedRules = rules.size();
        }
        Set<String> affected = new LinkedHashSet<>();
        Terms.nextVariables(nextValue).forEach(read -> affected.addAll(writers.getOrDefault(read, List.of())));
        affected.forEach(ruleName -> drive(monitor, nextValue, ruleName));
    }

    /** Sets a monitor to a step expression in every rule added so far. */
    public void watchEveryStep(Variable monitor, Expr nextValue) {
        List.copyOf(rules.keySet()).forEach(ruleName -> drive(monitor, nextValue, ruleName));
    }

    private void drive(Variable monitor, Expr nextValue, String ruleName) {
        Rule rule = Objects.requireNonNull(rules.get(ruleName));
        Expr value = rule.resolve(nextValue);
        if (monitor.role() != Role.MONITOR
                || monitor.isBool() != value.isBool()
                || !monitor.type().contains(value.min())
                || !monitor.type().contains(value.max())) {
            throw new IllegalArgumentException(monitor.name() + " is no monitor that can hold " + value);
        }
        if (!value.equals(monitor.now())) {
            Map<Variable, Expr> effects = new LinkedHashMap<>(rule.effects());
            effects.put(monitor, value);
            rules.put(ruleName, new Rule(ruleName, rule.kind(), rule.description(), rule.guard(), effects));
            noteWriter(monitor, ruleName);
        }
    }

    private void noteWriter(Variable variable, String ruleName) {
        writers.computeIfAbsent(variable, key -> new ArrayList<>()).add(ruleName);
    }

    /** Adds to {@link Model#boundsProperty} an invariant without which the model is not faithful to its system. */
    public void bound(Expr invariant) {
        bounds.add(invariant);
    }

    public void property(Property property) {
        putNew(properties, property.name(), property);
    }

    /** Forgets the properties and activities, to ask other questions of the same system. */
    public void clearProperties() {
        properties.clear();
        activities.clear();
    }

    public void activity(Activity activity) {
        putNew(activities, activity.goal().name(), activity);
    }

    /** Offers a guess at an invariant. */
    public void candidate(Expr formula) {
        if (!formula.isConstant()) {
            candidates.add(formula);
        }
    }

    public void errand(Errand errand) {
        errands.add(errand);
    }

    public Model build() {
        if (!Collections.disjoint(properties.keySet(), activities.keySet())) {
            throw new IllegalArgumentException("a property and an activity share a name");
        }
        Model model = new Model(this);
        Scopes.check(model);
        return model;
    }

    private static <T> void putNew(Map<String, T> map, String key, T value) {
        if (map.putIfAbsent(key, value) != null) {
            throw new IllegalArgumentException(key + " is defined twice");
        }
    }
}
