package org.railproof.engine.explicit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.engine.Board;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

/** Fires the rules of one workload in a block of states, and judges its claims there. */
final class Expander {

    /** Hears of what a block leads to. {@link #inputs} tells under which inputs. */
    interface Listener {
        /** The array is reused. */
        void successor(int lane, Rule rule, long[] packed);

        /** A state in which the property has a trace, or from which the rule's step gives it one. */
        default void hit(Property property, int lane, Optional<Rule> step) {}
    }

    private record Probe(Property property, int slot) {}

    private static final class Action {
        private final Rule rule;
        private final int guard;
        private final int[] targets;
        private final int[] values;
        private final Probe[] probes;

        Action(Rule rule, int guard, int[] targets, int[] values, Probe[] probes) {
            this.rule = rule;
            this.guard = guard;
            this.targets = targets;
            this.values = values;
            this.probes = probes;
        }

        boolean touches(Property property) {
            for (Probe probe : probes) {
                if (probe.property().name().equals(property.name())) {
                    return true;
                }
            }
            return false;
        }
    }

    private final Board board;
    private final Layout layout;
    private final Program program;
    private final List<Variable> inputs;
    private final int[] inputSlots;
    private final int[] inputValues;
    private final Action[] actions;
    private final Probe[] stateProbes;
    private final Probe[] stutterProbes;
    private final long[] successor;

    Expander(Board board, Layout layout, Workload workload) {
        this.board = board;
        this.layout = layout;
        program = new Program(board.model(), layout, workload.terms());
        inputs = workload.inputs();
        inputSlots = inputs.stream().map(Variable::now).mapToInt(program::slot).toArray();
        inputValues = new int[inputs.size()];
        actions = workload.moves().stream().map(this::compile).toArray(Action[]::new);
        stateProbes = compile(workload.stateChecks());
        stutterProbes = compile(workload.stutters());
        successor = new long[layout.words()];
    }

    private Action compile(Workload.Move move) {
        Rule rule = move.rule();
        return new Action(
                rule,
                program.slot(rule.guard()),
                rule.effects().keySet().stream()
                        .mapToInt(board.model()::indexOf)
                        .toArray(),
                rule.effects().values().stream().mapToInt(program::slot).toArray(),
                compile(move.checks()));
    }

    private Probe[] compile(List<Workload.Check> checks) {
        return checks.stream()
                .map(check -> new Probe(check.property(), program.slot(check.hit())))
                .toArray(Probe[]::new);
    }

    /** The values of the inputs that are being tried. */
    Map<Variable, Integer> inputs() {
        Map<Variable, Integer> chosen = new LinkedHashMap<>();
        for (int i = 0; i < inputValues.length; i++) {
            chosen.put(inputs.get(i), inputValues[i]);
        }
        return chosen;
    }

    void expand(long[] block, int lanes, Listener listener) {
        long used = -1L >>> (Program.LANES - lanes);
        program.load(block, lanes);
        for (int i = 0; i < inputValues.length; i++) {
            choose(i, inputs.get(i).type().min());
        }
        do {
            board.throwIfStopped();
            program.evaluate(lanes);
            for (Probe probe : stateProbes) {
                long hits = program.truth(probe.slot()) & used;
                if (hits != 0) {
                    listener.hit(probe.property(), Long.numberOfTrailingZeros(hits), Optional.empty());
                }
            }
            judgeStutters(used, listener);
            for (Action action : actions) {
                long enabled = program.truth(action.guard) & used;
                if (enabled != 0) {
                    fire(action, enabled, block, listener);
                }
            }
        } while (chooseNextInputs());
    }

    private void judgeStutters(long used, Listener listener) {
        for (Probe probe : stutterProbes) {
            long suspect = program.truth(probe.slot()) & used;
            for (int i = 0; suspect != 0 && i < actions.length; i++) {
                long enabled = suspect & program.truth(actions[i].guard);
                if (enabled != 0 && !actions[i].touches(probe.property())) {
                    listener.hit(probe.property(), Long.numberOfTrailingZeros(enabled), Optional.of(actions[i].rule));
                }
            }
        }
    }

    private void fire(Action action, long enabled, long[] block, Listener listener) {
        for (Probe probe : action.probes) {
            long hits = program.truth(probe.slot()) & enabled;
            if (hits != 0) {
                listener.hit(probe.property(), Long.numberOfTrailingZeros(hits), Optional.of(action.rule));
            }
        }
        for (long rest = enabled; rest != 0; rest &= rest - 1) {
            int lane = Long.numberOfTrailingZeros(rest);
            System.arraycopy(block, lane * successor.length, successor, 0, successor.length);
            for (int i = 0; i < action.targets.length; i++) {
                layout.set(successor, action.targets[i], program.value(action.values[i], lane));
            }
            listener.successor(lane, action.rule, successor);
        }
    }

    private boolean chooseNextInputs() {
        for (int i = 0; i < inputValues.length; i++) {
            if (inputValues[i] < inputs.get(i).type().max()) {
                choose(i, inputValues[i] + 1);
                return true;
            }
            choose(i, inputs.get(i).type().min());
        }
        return false;
    }

    private void choose(int input, int value) {
        inputValues[input] = value;
        program.broadcast(inputSlots[input], value);
    }
}
