package org.railproof.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The meaning of a model: evaluates expressions and fires rules on concrete states. Not thread-safe. */
public final class Interpreter {
    private final Model model;
    private final Map<Expr, Node> nodes = new HashMap<>();
    private final Leaves current;
    private final Leaves next;

    /** The leaves for one of the two states, and the state that their values were read from. */
    private static final class Leaves {
        private final @Nullable Node[] nodes;
        private @Nullable State state;

        Leaves(int variables) {
            nodes = new Node[variables];
        }

        /** Forgets the values that depend on a variable which differs, so that a step costs what it changes. */
        void moveTo(State other) {
            State old = state == null ? other : state;
            state = other;
            for (int index = old.nextDifference(other, 0); index >= 0; index = old.nextDifference(other, index + 1)) {
                Node leaf = nodes[index];
                if (leaf != null) {
                    leaf.forget();
                }
            }
        }
    }

    /** An expression with its variable looked up, and its value while that is known. */
    private static final class Node {
        private final Expr.Op op;
        private final Node[] args;
        private final int operand;
        /** For each argument, whether this node is among its readers. */
        private final boolean[] reads;

        /** The nodes that have read this one since it last changed, each with the place of that argument. */
        private Node[] readers = {};

        private int[] places = {};
        private int readerCount;
        private boolean known;
        private int value;

        Node(Expr.Op op, Node[] args, int operand) {
            this.op = op;
            this.args = args;
            this.operand = operand;
            reads = new boolean[args.length];
        }

        void addReader(Node reader, int place) {
            if (readerCount == readers.length) {
                readers = Arrays.copyOf(readers, 2 * readerCount + 1);
                places = Arrays.copyOf(places, readers.length);
            }
            readers[readerCount] = reader;
            places[readerCount++] = place;
            reader.reads[place] = true;
        }

        void forget() {
            known = false;
            while (readerCount > 0) {
                Node reader = readers[--readerCount];
                reader.reads[places[readerCount]] = false;
                reader.forget();
            }
        }
    }

    public Interpreter(Model model) {
        this.model = model;
        current = new Leaves(model.variables().size());
        next = new Leaves(model.variables().size());
    }

    public int value(Expr expr, State state) {
        return value(expr, state, state);
    }

    public boolean holds(Expr formula, State state) {
        return value(formula, state) != 0;
    }

    /** Whether a step formula holds across a step; the step's inputs are those of {@code before}. */
    public boolean holds(Expr formula, State before, State after) {
        return value(formula, before, after) != 0;
    }

    public boolean isInitial(State state) {
        return model.initialValues().entrySet().stream()
                        .allMatch(entry -> state.get(entry.getKey()) == entry.getValue())
                && holds(model.initialConstraint(), state);
    }

    /** Whether the rule can fire, under the inputs that the state holds. */
    public boolean isEnabled(Rule rule, State state) {
        return holds(rule.guard(), state);
    }

    /** The state after an enabled rule, with the inputs put back to their least values. */
    public State fire(Rule rule, State state) {
        int[] values = state.copyOfValues();
        rule.effects()
                .forEach((variable, effect) ->
                        values[model.indexOf(variable)] = State.checked(variable, value(effect, state)));
        for (Variable input : model.inputs()) {
            values[model.indexOf(input)] = input.type().min();
        }
        return new State(model, values);
    }

    /** The states along a trace that is known to be valid, the initial one first. */
    public List<State> states(Trace trace) {
        List<State> states = new ArrayList<>(List.of(trace.initial()));
        for (Trace.Step step : trace.steps()) {
            states.add(fire(step.rule(), states.get(states.size() - 1).with(step.inputs())));
        }
        return states;
    }

    private int value(Expr expr, State before, State after) {
        current.moveTo(before);
        next.moveTo(after);
        return evaluate(compile(expr), before, after);
    }

    private Node compile(Expr expr) {
        Node node = nodes.get(expr);
        if (node == null) {
            Node[] args = new Node[expr.args().size()];
            for (int i = 0; i < args.length; i++) {
                args[i] = compile(expr.arg(i));
            }
            int operand = expr.isConstant() ? expr.value() : args.length == 0 ? model.indexOf(expr.variable()) : 0;
            node = new Node(expr.op(), args, operand);
            nodes.put(expr, node);
            if (args.length == 0 && !expr.isConstant()) {
                (expr.op() == Expr.Op.NEXT ? next : current).nodes[operand] = node;
            }
        }
        return node;
    }

    private int evaluate(Node node, State before, State after) {
        if (!node.known) {
            node.value = switch (node.op) {
                case CONSTANT -> node.operand;
                case VARIABLE -> before.get(node.operand);
                case NEXT -> after.get(node.operand);
                case NOT -> 1 - read(node, 0, before, after);
                case AND -> anyIs(0, node, before, after) ? 0 : 1;
                case OR -> anyIs(1, node, before, after) ? 1 : 0;
                case ITE -> read(node, read(node, 0, before, after) != 0 ? 1 : 2, before, after);
                case EQ -> read(node, 0, before, after) == read(node, 1, before, after) ? 1 : 0;
                case LE -> read(node, 0, before, after) <= read(node, 1, before, after) ? 1 : 0;
                case ADD -> read(node, 0, before, after) + read(node, 1, before, after);
                case SUB -> read(node, 0, before, after) - read(node, 1, before, after);
            };
            node.known = true;
        }
        return node.value;
    }

    /** The value of an argument, which will make the node forget its own when it changes. */
    private int read(Node node, int place, State before, State after) {
        Node arg = node.args[place];
        if (!node.reads[place]) {
            arg.addReader(node, place);
        }
        return arg.known ? arg.value : evaluate(arg, before, after);
    }

    private boolean anyIs(int value, Node node, State before, State after) {
        for (int place = 0; place < node.args.length; place++) {
            if (read(node, place, before, after) == value) {
                return true;
            }
        }
        return false;
    }
}
