package org.railproof.engine.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.Variable;
import org.railproof.solver.IntList;

/**
 * A Boolean model with one initial state, compiled to a {@link Net}. Variable {@code i} of the model is node
 * {@code i + 1}; as many nodes again follow for the next values that step properties read. Not thread-safe.
 */
public final class Machine {
    /** A literal in the guards of this many rules, and of half of them, says little about where a rule acts. */
    private static final int LEAST_HUB_RULES = 16;

    private final Model model;
    private final Net net = new Net();
    private final Map<Expr, Integer> compiled = new HashMap<>();
    private final Map<String, Integer> moveByName = new HashMap<>();
    private final int variables;
    private final boolean[] initial;
    private final boolean[] input;
    private final List<Move> moves = new ArrayList<>();
    private final int[][] raisers;
    private final boolean[] hub;
    private final Move standstill;
    private final int[] valuesAfter;
    private final BitSet evaluated = new BitSet();
    private final BitSet trueAtFirst = new BitSet();

    /** A compiled rule: it needs all of {@code guard}, and gives the node {@code targets[i]} the value {@code values[i]}. */
    @SuppressWarnings("ArrayRecordComponent") // Read in the hottest loops, and never compared.
    public record Move(int index, Rule rule, int[] guard, int[] targets, int[] values) {
        public boolean isReaction() {
            return rule.kind() == Rule.Kind.REACTION;
        }
    }

    public Machine(Model model) {
        this.model = model;
        variables = model.variables().size();
        initial = new boolean[variables + 1];
        input = new boolean[variables + 1];
        for (int node = 1; node <= 2 * variables; node++) {
            net.newLeaf();
        }
        model.initialValues().forEach((variable, value) -> initial[nodeOf(variable)] = value != 0);
        model.inputs().forEach(variable -> input[nodeOf(variable)] = true);
        model.rules().forEach(this::addMove);
        Rule nothing = new Rule("standstill", Rule.Kind.EVENT, "nothing happens", Exprs.TRUE, Map.of());
        standstill = new Move(moves.size(), nothing, new int[0], new int[0], new int[0]);
        valuesAfter = new int[variables + 1];
        Arrays.setAll(valuesAfter, node -> 2 * node);
        raisers = indexRaisers();
        hub = findHubs();
        moves.forEach(move -> putHubsFirst(move.guard()));
    }

    private void addMove(Rule rule) {
        IntList targets = new IntList();
        IntList values = new IntList();
        rule.effects().forEach((variable, value) -> {
            targets.add(nodeOf(variable));
            values.add(literal(value));
        });
        moveByName.put(rule.name(), moves.size());
        moves.add(new Move(
                moves.size(), rule, net.conjuncts(literal(rule.guard())), targets.toArray(), values.toArray()));
    }

    private int[][] indexRaisers() {
        IntList[] lists = IntList.lists(2 * variables + 2);
        Marks needed = new Marks();
        for (Move move : moves) {
            needed.clear();
            Arrays.stream(move.guard()).forEach(needed::add);
            for (int i = 0; i < move.targets().length; i++) {
                for (int sign = 0; sign < 2; sign++) {
                    int literal = 2 * move.targets()[i] + sign;
                    int value = move.values()[i] ^ sign;
                    if (!needed.contains(literal) && mayRaise(literal, value)) {
                        lists[literal].add(move.index());
                    }
                }
            }
        }
        return Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
    }

    private boolean mayRaise(int literal, int value) {
        return Arrays.stream(net.conjuncts(value)).noneMatch(part -> part == Net.FALSE || part == literal);
    }

    private boolean[] findHubs() {
        int[] uses = new int[variables + 1];
        for (Move move : moves) {
            Arrays.stream(move.guard()).map(Net::node).filter(this::isVariable).forEach(node -> uses[node]++);
        }
        boolean[] found = new boolean[variables + 1];
        for (int node = 1; node <= variables; node++) {
            found[node] = uses[node] >= Math.max(LEAST_HUB_RULES, moves.size() / 2);
        }
        return found;
    }

    /** Successive queries then share the longest prefix of assumptions. */
    private void putHubsFirst(int[] guard) {
        int next = 0;
        for (int i = 0; i < guard.length; i++) {
            if (isHub(Net.node(guard[i]))) {
                int moved = guard[i];
                guard[i] = guard[next];
                guard[next++] = moved;
            }
        }
    }

    public Model model() {
        return model;
    }

    public Net net() {
        return net;
    }

    public int variableCount() {
        return variables;
    }

    /** Whether the node is the current value of a state variable or an input. */
    public boolean isVariable(int node) {
        return node >= 1 && node <= variables;
    }

    public boolean isInput(int node) {
        return isVariable(node) && input[node];
    }

    /** Whether the node is a variable that most guards test, such as a phase flag. */
    public boolean isHub(int node) {
        return isVariable(node) && hub[node];
    }

    /** For a leaf that is a next value, the variable's node; for any other leaf, 0. */
    public int variableOfNext(int node) {
        return node > variables ? node - variables : 0;
    }

    public boolean initialValue(int node) {
        return isVariable(node) && initial[node];
    }

    public Variable variable(int node) {
        return model.variables().get(node - 1);
    }

    public int nodeOf(Variable variable) {
        return model.indexOf(variable) + 1;
    }

    /** A move that needs nothing and changes nothing, numbered after the rules, for questions about one state. */
    public Move standstill() {
        return standstill;
    }

    /** Whether all the literals, none of them scratch, hold in the initial state with every input false. */
    public boolean holdInitially(int... literals) {
        for (int literal : literals) {
            int node = Net.node(literal);
            if (!evaluated.get(node)) {
                evaluated.set(node);
                trueAtFirst.set(node, net.isGate(node) ? holdInitially(net.inputs(node)) : initialValue(node));
            }
            if (trueAtFirst.get(node) == Net.isNegated(literal)) {
                return false;
            }
        }
        return true;
    }

    /** What must hold before a move for the literals to hold after it. */
    public int[] before(Move move, int[] literals) {
        return substitute(move, literals, leaf -> valuesAfter[leaf]);
    }

    /** What must hold before a move for literals over current and next values to hold across it. */
    public int[] across(Move move, int[] literals) {
        return substitute(move, literals, leaf -> isVariable(leaf) ? 2 * leaf : valuesAfter[variableOfNext(leaf)]);
    }

    private int[] substitute(Move move, int[] literals, IntUnaryOperator leaves) {
        for (int i = 0; i < move.targets().length; i++) {
            valuesAfter[move.targets()[i]] = move.values()[i];
        }
        int whole = net.substitute(literals, leaves);
        for (int target : move.targets()) {
            valuesAfter[target] = 2 * target;
        }
        return net.conjuncts(whole);
    }

    public List<Move> moves() {
        return moves;
    }

    /** The indices of the named moves; unknown names are passed over, as advice may be wrong. */
    public int[] movesNamed(List<String> names) {
        return names.stream()
                .mapToInt(name -> moveByName.getOrDefault(name, -1))
                .filter(index -> index >= 0)
                .toArray();
    }

    /** The indices of the moves that can turn a variable's literal from false to true. */
    public int[] raisers(int literal) {
        return raisers[literal];
    }

    public int literal(Expr formula) {
        Integer known = compiled.get(formula);
        if (known == null) {
            known = compile(formula);
            compiled.put(formula, known);
        }
        return known;
    }

    private int compile(Expr formula) {
        int[] args = new int[formula.args().size()];
        int sign = formula.op() == Expr.Op.OR ? 1 : 0;
        for (int i = 0; i < args.length; i++) {
            args[i] = literal(formula.arg(i)) ^ sign;
        }
        return switch (formula.op()) {
            case CONSTANT -> formula.isTrue() ? Net.TRUE : Net.FALSE;
            case VARIABLE -> 2 * nodeOf(formula.variable());
            case NEXT -> 2 * (nodeOf(formula.variable()) + variables);
            case NOT -> Net.not(args[0]);
            case AND, OR -> net.and(args) ^ sign;
            case ITE -> net.ite(args[0], args[1], args[2]);
            case EQ -> net.ite(args[0], args[1], Net.not(args[1]));
            case LE, ADD, SUB -> throw new IllegalArgumentException("not lowered to Booleans: " + formula);
        };
    }
}
