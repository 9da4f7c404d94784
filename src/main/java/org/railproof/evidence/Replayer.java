package org.railproof.evidence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Terms;
import org.railproof.model.Trace;
import org.railproof.model.Variable;

/** Confirms traces by running them on the model's interpreter. Not thread-safe. */
public final class Replayer {
    /** Following a guard along a run pays only if it has very many conjuncts, and is tested often. */
    private static final int WIDE = 1000;

    private static final int OFTEN = 100;
    private static final int STEPS_PER_MILESTONE = 512;

    private final Model model;
    private final Interpreter interpreter;
    private final Map<String, Integer> timesTested = new HashMap<>();
    private final Map<String, WideGuard> wideGuards = new HashMap<>();

    /** A trace that is said to violate a property, or to reach it if it is a goal. */
    public record Witness(Property property, Trace trace) {}

    public Replayer(Model model) {
        this.model = model;
        this.interpreter = new Interpreter(model);
    }

    /**
     * Confirms that the trace is a run of the model that ends in a violation of the property, or in the goal.
     *
     * @throws EvidenceException if it is not
     */
    public void check(Property property, Trace trace) {
        checkAll(List.of(new Witness(property, trace)));
    }

    /** Like {@link #check} for each witness, but traces that start alike share that part of the replay. */
    public void checkAll(List<Witness> witnesses) {
        List<Witness> longestFirst = new ArrayList<>(witnesses);
        longestFirst.sort(Comparator.comparingInt(witness -> -witness.trace().length()));
        List<Run> runs = new ArrayList<>();
        for (Witness witness : longestFirst) {
            Run run = runs.stream()
                    .filter(known -> known.startsWith(witness.trace()))
                    .findFirst()
                    .orElseGet(() -> {
                        runs.add(new Run(witness.trace()));
                        return runs.get(runs.size() - 1);
                    });
            run.witnesses.add(witness);
        }
        for (int i = 0; i < runs.size(); i++) {
            runs.get(i).inheritMilestones(runs.subList(0, i));
            replay(runs.get(i));
        }
    }

    /** A trace, with the witnesses that are its prefixes, longest first. */
    private static final class Run {
        private final State initial;
        private final Trace.Step[] steps;
        private final List<Witness> witnesses = new ArrayList<>();

        /** The confirmed states at regular distances, the initial one first. */
        private final List<State> milestones = new ArrayList<>();

        Run(Trace trace) {
            initial = trace.initial();
            steps = trace.steps().toArray(Trace.Step[]::new);
        }

        /** Takes over what an earlier replay confirmed, short of the last step of any witness. */
        void inheritMilestones(List<Run> earlier) {
            int shortest = witnesses.get(witnesses.size() - 1).trace().length();
            List<State> best = List.of(initial);
            for (Run other : earlier) {
                int limit = initial.equals(other.initial) ? Math.min(shortest - 1, other.steps.length) : 0;
                int common = 0;
                while (common < limit && steps[common].equals(other.steps[common])) {
                    common++;
                }
                if (common / STEPS_PER_MILESTONE >= best.size()) {
                    best = other.milestones.subList(0, common / STEPS_PER_MILESTONE + 1);
                }
            }
            milestones.addAll(best);
        }

        boolean startsWith(Trace shorter) {
            int index = 0;
            for (Trace.Step step : shorter.steps()) {
                if (!step.equals(steps[index++])) {
                    return false;
                }
            }
            return initial.equals(shorter.initial());
        }
    }

    private void replay(Run run) {
        requireOwnStart(run.witnesses.get(0));
        State state = run.milestones.get(run.milestones.size() - 1);
        State before = state;
        int done = (run.milestones.size() - 1) * STEPS_PER_MILESTONE;
        wideGuards.values().forEach(WideGuard::startRun);
        for (int i = run.witnesses.size() - 1; i >= 0; i--) {
            Witness witness = run.witnesses.get(i);
            Property property = witness.property();
            require(
                    model.property(property.name()).filter(property::equals).isPresent(),
                    witness,
                    "is for another model");
            for (; done < witness.trace().length(); done++) {
                before = enabling(witness, done, state);
                Rule rule = run.steps[done].rule();
                state = interpreter.fire(rule, before);
                wideGuards.values().forEach(guard -> guard.fired(rule));
                if ((done + 1) % STEPS_PER_MILESTONE == 0) {
                    run.milestones.add(state);
                }
            }
            judge(witness, before, state);
        }
    }

    private void requireOwnStart(Witness witness) {
        State initial = witness.trace().initial();
        boolean own;
        try {
            own = State.of(model, initial::get).equals(initial);
        } catch (IllegalArgumentException foreign) {
            own = false;
        }
        require(own && interpreter.isInitial(initial), witness, "does not start in an initial state");
    }

    /** The state with the inputs of the step at this index, whose rule it must enable. */
    private State enabling(Witness witness, int index, State state) {
        Trace.Step step = witness.trace().steps().get(index);
        Rule rule = step.rule();
        if (model.rule(rule.name()).filter(rule::equals).isEmpty()) {
            throw failure(witness, "fails at step " + (index + 1) + ": " + rule.name() + " is not the model's rule");
        }
        State before = withInputs(witness, state, step.inputs());
        if (!isEnabled(rule, before)) {
            throw failure(witness, "fails at step " + (index + 1) + ": rule " + rule.name() + " is not enabled");
        }
        return before;
    }

    private boolean isEnabled(Rule rule, State state) {
        if (timesTested.merge(rule.name(), 1, Integer::sum) == OFTEN
                && Terms.conjuncts(rule.guard()).size() >= WIDE) {
            wideGuards.put(rule.name(), new WideGuard(rule.guard()));
        }
        WideGuard wide = wideGuards.get(rule.name());
        return wide == null ? interpreter.isEnabled(rule, state) : wide.holds(interpreter, state);
    }

    private State withInputs(Witness witness, State state, Map<Variable, Integer> inputs) {
        inputs.forEach((input, value) -> {
            boolean own = model.variable(input.name()).filter(input::equals).isPresent();
            if (!own || !input.isInput() || !input.type().contains(value)) {
                throw failure(witness, "sets " + input.name() + " to " + value + ", which is no value of an input");
            }
        });
        return state.with(inputs);
    }

    private void judge(Witness witness, State before, State last) {
        Trace trace = witness.trace();
        Claim claim = witness.property().claim();
        if (claim instanceof Claim.NoLoop liveness) {
            judgeLoop(witness, liveness, last);
            return;
        }
        require(trace.loop().isEmpty(), witness, "has a loop, but the property is no liveness property");
        Expr formula = claim.formulas().get(0);
        State end = withInputs(witness, last, trace.finalInputs());
        if (claim instanceof Claim.EveryStep) {
            boolean violates = trace.length() > 0 && !interpreter.holds(formula, before, last);
            require(violates, witness, "does not end in a step that violates the property");
        } else if (claim instanceof Claim.Goal) {
            require(interpreter.holds(formula, end), witness, "does not end in the goal");
        } else {
            require(claim instanceof Claim.Invariant || trace.length() == 0, witness, "leaves the initial state");
            require(!interpreter.holds(formula, end), witness, "does not end in a state that violates the property");
        }
    }

    private void judgeLoop(Witness witness, Claim.NoLoop claim, State last) {
        Trace trace = witness.trace();
        int loop = trace.loop().orElse(-1);
        require(0 <= loop && loop < trace.length(), witness, "has no loop of one step or more");
        Set<Expr> awaited = new HashSet<>(claim.recurring());
        State state = trace.initial();
        for (int i = 0; i < trace.length(); i++) {
            State current = state;
            require(i != loop || current.equals(last), witness, "does not come back to the start of its loop");
            if (i >= loop) {
                require(interpreter.holds(claim.trapped(), current), witness, "has a loop that makes progress");
                awaited.removeIf(formula -> interpreter.holds(formula, current));
            }
            Trace.Step step = trace.steps().get(i);
            state = interpreter.fire(step.rule(), current.with(step.inputs()));
        }
        require(awaited.isEmpty(), witness, "has a loop that misses a condition that must recur");
    }

    private static void require(boolean condition, Witness witness, String otherwise) {
        if (!condition) {
            throw failure(witness, otherwise);
        }
    }

    private static EvidenceException failure(Witness witness, String cause) {
        return new EvidenceException("the trace for " + witness.property().name() + " " + cause);
    }
}
