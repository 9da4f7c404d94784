package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.railproof.bits.BitModel;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.net.Machine;
import org.railproof.engine.sim.Paths;
import org.railproof.engine.sim.Shortener;
import org.railproof.engine.sim.Sighting;
import org.railproof.engine.sim.Simulator;
import org.railproof.model.Claim;
import org.railproof.model.Interpreter;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Terms;
import org.railproof.model.Trace;
import org.railproof.model.Variable;

/** Turns what simulation has seen into short traces. */
final class Counterexamples {
    private static final int MOST_LOOP_STATES = 4096;

    private final Machine machine;
    private final BitModel bits;
    private final List<Rule> allRules;
    private final LemmaSearch search;
    private final Paths paths;
    private final Runnable checkpoint;
    private final Interpreter interpreter;
    private final IdentityHashMap<Rule, Integer> moveOf = new IdentityHashMap<>();
    private final List<int[]> shortRuns = new ArrayList<>();
    private @Nullable Shortener shortener;

    Counterexamples(Simulator simulator, BitModel bits, LemmaSearch search, Runnable checkpoint) {
        this.bits = bits;
        allRules = bits.original().rules();
        this.search = search;
        this.checkpoint = checkpoint;
        machine = simulator.machine();
        paths = new Paths(simulator, bits);
        interpreter = new Interpreter(bits.original());
        allRules.forEach(rule -> moveOf.put(rule, moveOf.size()));
    }

    /** The run to a sighting, as long as it happened to be. */
    Trace raw(Sighting sighting) {
        return paths.traceTo(sighting);
    }

    Trace against(Conjecture refuted) {
        Trace trace = raw(Objects.requireNonNull(refuted.refutation));
        if (!machine.model().inputs().isEmpty()) {
            return trace;
        }
        if (refuted.scope != Scope.STEP) {
            return new Trace(trace.initial(), shortened(trace.steps(), refuted.cube));
        }
        Trace.Step last = trace.steps().get(trace.length() - 1);
        Machine.Move move = machine.moves().get(indexOf(last));
        int[] ready = {machine.net().and(move.guard()), machine.net().and(search.before(move, refuted))};
        List<Trace.Step> steps = shortened(trace.steps().subList(0, trace.length() - 1), ready);
        steps.add(last);
        return new Trace(trace.initial(), steps);
    }

    private int indexOf(Trace.Step step) {
        return Objects.requireNonNull(moveOf.get(step.rule()));
    }

    private List<Trace.Step> shortened(List<Trace.Step> steps, int[] target) {
        if (shortener == null) {
            shortener = new Shortener(machine, checkpoint);
        }
        // One fault breaks many properties, often along the same run.
        int[] start = steps.stream().mapToInt(this::indexOf).toArray();
        for (int[] earlier : shortRuns) {
            start = shortener
                    .reach(earlier, target)
                    .filter(run -> run.length < steps.size())
                    .orElse(start);
        }
        int[] run = shortener.shorten(start, target);
        shortRuns.add(run);
        return new ArrayList<>(Arrays.stream(run)
                .mapToObj(move -> new Trace.Step(allRules.get(move)))
                .toList());
    }

    /** A lasso through the doubted rules, if a short search from the doubt's state finds one. */
    Optional<Trace> lasso(LoopSearch.Doubt doubt, Claim.NoLoop claim) {
        if (!machine.model().inputs().isEmpty()) {
            return Optional.empty();
        }
        Trace stem = raw(doubt.start());
        State start = stem.initial();
        for (Trace.Step step : stem.steps()) {
            start = interpreter.fire(step.rule(), start);
        }
        Walk walk = new Walk(claim, doubt.rules().stream().map(allRules::get).toList());
        int loopStart = walk.from(start);
        if (loopStart < 0) {
            return Optional.empty();
        }
        List<Trace.Step> loop = walk.steps.subList(loopStart, walk.steps.size());
        List<Trace.Step> steps = new ArrayList<>(stem.steps());
        steps.addAll(walk.steps.subList(0, loopStart));
        steps = shortened(steps, footprint(loop, claim, walk.states.get(loopStart)));
        OptionalInt entry = OptionalInt.of(steps.size());
        steps.addAll(loop);
        return Optional.of(new Trace(stem.initial(), steps, Map.of(), entry));
    }

    /** The values that a loop depends on: it runs from any state that has them. */
    private int[] footprint(List<Trace.Step> loop, Claim.NoLoop claim, State state) {
        Set<Variable> variables = new LinkedHashSet<>();
        claim.formulas().forEach(formula -> variables.addAll(Terms.variables(formula)));
        for (Trace.Step step : loop) {
            variables.addAll(Terms.variables(step.rule().guard()));
            variables.addAll(step.rule().effects().keySet());
            step.rule().effects().values().forEach(value -> variables.addAll(Terms.variables(value)));
        }
        return variables.stream()
                .mapToInt(variable -> machine.literal(bits.lower(variable.is(state.get(variable)))))
                .toArray();
    }

    /** A depth-first search through trapped states. */
    private final class Walk {
        private final Claim.NoLoop claim;
        private final List<Rule> rules;
        private final List<State> states = new ArrayList<>();
        private final List<Trace.Step> steps = new ArrayList<>();
        private final Map<State, Integer> placeOnPath = new HashMap<>();
        private final Set<State> visited = new HashSet<>();

        Walk(Claim.NoLoop claim, List<Rule> rules) {
            this.claim = claim;
            this.rules = rules;
        }

        /** The place on the path that its last step leads back to, or -1. */
        int from(State state) {
            Integer place = placeOnPath.get(state);
            if (place != null) {
                List<State> loop = states.subList(place, states.size());
                return claim.recurring().stream()
                                .allMatch(formula -> loop.stream().anyMatch(seen -> interpreter.holds(formula, seen)))
                        ? place
                        : -1;
            }
            if (visited.size() >= MOST_LOOP_STATES
                    || !visited.add(state)
                    || !interpreter.holds(claim.trapped(), state)) {
                return -1;
            }
            placeOnPath.put(state, states.size());
            states.add(state);
            for (Rule rule : rules) {
                if (interpreter.isEnabled(rule, state)) {
                    steps.add(new Trace.Step(rule));
                    int found = from(interpreter.fire(rule, state));
                    if (found >= 0) {
                        return found;
                    }
                    steps.remove(steps.size() - 1);
                }
            }
            placeOnPath.remove(states.remove(states.size() - 1));
            return -1;
        }
    }
}
