package org.railproof.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** Checks {@link Proof.Enumerated} with the interpreter: every rule in every state, under all values of its inputs. */
final class EnumeratedCheck {
    private final Context context;
    private final Model model;
    private final Interpreter interpreter;
    private final List<State> states;
    private final List<Demand> ofStates;
    private final List<Demand> ofSteps;
    private final List<Property> liveness;
    private final List<List<Variable>> inputsOfRules = new ArrayList<>();
    /** An open hash table of places in the list, since the list may be too long to unpack all at once. */
    private final int[] places;

    private record Demand(Property property, Expr formula, List<Variable> inputs) {}

    EnumeratedCheck(Context context, List<State> states, List<Property> properties) {
        this.context = context;
        this.model = context.model();
        this.interpreter = new Interpreter(model);
        this.states = states;
        ofStates = demands(Context.ofEveryState(properties));
        ofSteps = demands(Context.ofKind(properties, Claim.EveryStep.class));
        liveness = Context.ofKind(properties, Claim.NoLoop.class);
        for (Rule rule : model.rules()) {
            List<Expr> read = new ArrayList<>(rule.effects().values());
            read.add(rule.guard());
            Set<Variable> inputs = new LinkedHashSet<>(inputsOf(read));
            ofSteps.forEach(demand -> inputs.addAll(demand.inputs()));
            inputsOfRules.add(List.copyOf(inputs));
        }
        places = new int[Math.toIntExact(2L * states.size() + 1)];
        Arrays.fill(places, -1);
    }

    private static List<Demand> demands(List<Property> properties) {
        return properties.stream()
                .map(property ->
                        new Demand(property, Context.demand(property), inputsOf(List.of(Context.demand(property)))))
                .toList();
    }

    private static List<Variable> inputsOf(List<Expr> formulas) {
        return formulas.stream()
                .flatMap(formula -> Terms.variables(formula).stream())
                .filter(Variable::isInput)
                .distinct()
                .toList();
    }

    void check() {
        for (int place = 0; place < states.size(); place++) {
            context.provers().stopIfCancelled();
            places[slot(states.get(place))] = place;
        }
        requireInitialStates();
        int[][] successors = new int[liveness.isEmpty() ? 0 : states.size()][];
        for (int place = 0; place < states.size(); place++) {
            int[] next = checkState(place);
            if (!liveness.isEmpty()) {
                successors[place] = next;
            }
        }
        for (Property property : liveness) {
            Claim.NoLoop claim = (Claim.NoLoop) property.claim();
            List<BitSet> recurring = claim.recurring().stream().map(this::where).toList();
            if (Loops.exists(successors, where(claim.trapped()), recurring)) {
                throw Context.origin(property).failure("on a loop among the listed states");
            }
        }
    }

    /** The slot that holds the state's place, or else the empty one that would. */
    private int slot(State state) {
        // The state's own hash is the same for many states of small numbers.
        long hash = 0;
        for (int index = 0; index < model.variables().size(); index++) {
            hash = (hash ^ hash >>> 29 ^ state.get(index)) * 0x9E3779B97F4A7C15L + 1;
        }
        int slot = (int) ((hash >>> 1) % places.length);
        while (places[slot] >= 0 && !states.get(places[slot]).equals(state)) {
            slot = (slot + 1) % places.length;
        }
        return slot;
    }

    private void requireInitialStates() {
        if (model.initialState().isPresent()) {
            if (places[slot(model.initialState().get())] < 0) {
                throw new EvidenceException("the list of states lacks the initial state");
            }
            return;
        }
        List<Expr> listed = states.stream()
                .filter(interpreter::isInitial)
                .map(this::describe)
                .toList();
        context.requireInitially(Clause.of(Exprs.or(listed), Clause.Origin.named("the list of states")));
    }

    private Expr describe(State state) {
        return Exprs.and(model.variables().stream()
                .filter(variable -> !variable.isInput())
                .map(variable -> variable.is(state.get(model.indexOf(variable))))
                .toList());
    }

    /** Checks a state and the steps from it, and returns the places that they lead to. */
    private int[] checkState(int place) {
        context.provers().stopIfCancelled();
        State state = states.get(place);
        for (Demand demand : ofStates) {
            forEachChoice(state, demand.inputs(), chosen -> require(demand, chosen, chosen, place, ""));
        }
        Set<Integer> successors = new LinkedHashSet<>();
        for (int index = 0; index < inputsOfRules.size(); index++) {
            Rule rule = model.rules().get(index);
            forEachChoice(state, inputsOfRules.get(index), before -> {
                if (interpreter.isEnabled(rule, before)) {
                    successors.add(checkStep(place, rule, before));
                }
            });
        }
        return successors.stream().mapToInt(Integer::intValue).toArray();
    }

    private int checkStep(int place, Rule rule, State before) {
        State after = interpreter.fire(rule, before);
        ofSteps.forEach(demand -> require(demand, before, after, place, rule.name()));
        int next = places[slot(after)];
        if (next < 0) {
            throw new EvidenceException(
                    "rule " + rule.name() + " leads from state " + (place + 1) + " to a state that is not listed");
        }
        return next;
    }

    private void require(Demand demand, State before, State after, int place, String ruleName) {
        if (!interpreter.holds(demand.formula(), before, after)) {
            throw Context.origin(demand.property())
                    .failure("in state " + (place + 1) + (ruleName.isEmpty() ? "" : " under rule " + ruleName));
        }
    }

    private void forEachChoice(State state, List<Variable> inputs, Consumer<State> action) {
        if (inputs.isEmpty()) {
            action.accept(state);
            return;
        }
        Variable input = inputs.get(0);
        for (long value = input.type().min(); value <= input.type().max(); value++) {
            context.provers().stopIfCancelled();
            forEachChoice(state.with(Map.of(input, (int) value)), inputs.subList(1, inputs.size()), action);
        }
    }

    private BitSet where(Expr formula) {
        BitSet holds = new BitSet();
        for (int place = 0; place < states.size(); place++) {
            holds.set(place, interpreter.holds(formula, states.get(place)));
        }
        return holds;
    }
}
