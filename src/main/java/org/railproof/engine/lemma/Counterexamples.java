package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.railproof.bits.BitModel;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.net.Machine;
import org.railproof.engine.sim.Paths;
import org.railproof.engine.sim.Sighting;
import org.railproof.engine.sim.Simulator;
import org.railproof.engine.sim.TraceShortener;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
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
    private final Paths paths;
    private final Runnable checkpoint;
    private final Interpreter interpreter;
    private final TraceShortener shortener;

    Counterexamples(Simulator simulator, BitModel bits, Runnable checkpoint) {
        this.bits = bits;
        allRules = bits.original().rules();
        this.checkpoint = checkpoint;
        machine = simulator.machine();
        paths = new Paths(simulator, bits);
        interpreter = new Interpreter(bits.original());
        shortener = new TraceShortener(bits, checkpoint);
    }

    /** The run to a sighting, as long as it happened to be. */
    Trace raw(Sighting sighting) {
        return paths.traceTo(sighting);
    }

    /** The job of shortening the raw trace of a property's part. Such jobs may run on another thread, one at a time. */
    Supplier<Trace> shortening(Trace raw, Conjecture refuted) {
        if (!machine.model().inputs().isEmpty()) {
            return () -> raw;
        }
        Expr breach = Exprs.not(Objects.requireNonNull(refuted.formula));
        return () -> new Trace(
                raw.initial(),
                refuted.scope == Scope.STEP
                        ? shortener.shortenBeforeLast(raw.steps(), breach)
                        : shortener.shorten(raw.steps(), breach));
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
        // The shared shortener may be at work on another thread.
        steps = new TraceShortener(bits, checkpoint).shorten(steps, footprint(loop, claim, walk.states.get(loopStart)));
        OptionalInt entry = OptionalInt.of(steps.size());
        steps.addAll(loop);
        return Optional.of(new Trace(stem.initial(), steps, Map.of(), entry));
    }

    /** The values that a loop depends on: it runs from any state that has them. */
    private Expr footprint(List<Trace.Step> loop, Claim.NoLoop claim, State state) {
        Set<Variable> variables = new LinkedHashSet<>();
        claim.formulas().forEach(formula -> variables.addAll(Terms.variables(formula)));
        for (Trace.Step step : loop) {
            variables.addAll(Terms.variables(step.rule().guard()));
            variables.addAll(step.rule().effects().keySet());
            step.rule().effects().values().forEach(value -> variables.addAll(Terms.variables(value)));
        }
        return Exprs.and(variables.stream()
                .map(variable -> bits.lower(variable.is(state.get(variable))))
                .toList());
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
