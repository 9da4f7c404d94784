package org.railproof.evidence;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.model.Variable;

/** The truth about a tiny model, found in the most naive way. */
public final class BruteForce {
    private final Model model;
    private final Interpreter interpreter;

    record Edge(State before, State after) {}

    public BruteForce(Model model) {
        this.model = model;
        this.interpreter = new Interpreter(model);
    }

    List<State> allStates() {
        return vary(State.of(model, variable -> variable.type().min()), variable -> !variable.isInput());
    }

    List<State> initialStates() {
        return allStates().stream().filter(interpreter::isInitial).toList();
    }

    public List<State> reachable() {
        return List.copyOf(closure(initialStates(), state -> true));
    }

    /** A formula that holds in these states and no others. */
    public Expr describe(List<State> states) {
        return Exprs.or(states.stream()
                .map(state -> Exprs.and(model.variables().stream()
                        .filter(variable -> !variable.isInput())
                        .map(variable -> variable.is(state.get(variable)))
                        .toList()))
                .toList());
    }

    boolean satisfies(State state, Expr formula) {
        return vary(state, Variable::isInput).stream().allMatch(chosen -> interpreter.holds(formula, chosen));
    }

    List<Edge> edges(State state) {
        return vary(state, Variable::isInput).stream()
                .flatMap(before -> model.rules().stream()
                        .filter(rule -> interpreter.isEnabled(rule, before))
                        .map(rule -> new Edge(before, interpreter.fire(rule, before))))
                .toList();
    }

    public boolean holds(Property property) {
        return holdsAmong(property, reachable());
    }

    boolean holdsAmong(Property property, List<State> states) {
        Claim claim = property.claim();
        Expr formula = claim.formulas().get(0);
        if (claim instanceof Claim.NoLoop noLoop) {
            return states.stream().noneMatch(state -> isOnLoop(state, noLoop));
        }
        if (claim instanceof Claim.EveryStep) {
            return states.stream()
                    .flatMap(state -> edges(state).stream())
                    .allMatch(edge -> interpreter.holds(formula, edge.before(), edge.after()));
        }
        return (claim instanceof Claim.Initially ? initialStates() : states)
                .stream()
                        .allMatch(
                                state -> satisfies(state, claim instanceof Claim.Goal ? Exprs.not(formula) : formula));
    }

    private boolean isOnLoop(State state, Claim.NoLoop claim) {
        Predicate<State> trapped = other -> satisfies(other, claim.trapped());
        List<State> component = closure(successors(state), trapped).stream()
                .filter(other -> closure(List.of(other), trapped).contains(state))
                .toList();
        return component.contains(state)
                && claim.recurring().stream()
                        .allMatch(formula -> component.stream().anyMatch(other -> satisfies(other, formula)));
    }

    List<State> successors(State state) {
        return edges(state).stream().map(Edge::after).toList();
    }

    private Set<State> closure(Collection<State> from, Predicate<State> allowed) {
        Set<State> found = new LinkedHashSet<>();
        List<State> pending = new ArrayList<>(from);
        while (!pending.isEmpty()) {
            State state = pending.remove(0);
            if (allowed.test(state) && found.add(state)) {
                pending.addAll(successors(state));
            }
        }
        return found;
    }

    private List<State> vary(State start, Predicate<Variable> which) {
        List<State> states = List.of(start);
        for (Variable variable : model.variables().stream().filter(which).toList()) {
            List<State> varied = new ArrayList<>();
            for (int value = variable.type().min(); value <= variable.type().max(); value++) {
                for (State state : states) {
                    varied.add(state.with(Map.of(variable, value)));
                }
            }
            states = varied;
        }
        return states;
    }
}
