package org.railproof.engine.ic3;

import static org.railproof.solver.Circuit.FALSE;
import static org.railproof.solver.Circuit.node;
import static org.railproof.solver.Circuit.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.railproof.engine.Encoder;
import org.railproof.engine.Target;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.Variable;
import org.railproof.solver.Circuit;

/**
 * The bit model as a circuit with a next-state function for each variable. Inputs spell the number of a rule, which
 * fires if it is enabled; otherwise the state stays. So no constraint ties the rules together, and a query involves only
 * those that write its variables. Variable i of the model is node i + 1.
 */
final class Transition {
    final Model model;
    final Circuit circuit = new Circuit();
    final Encoder encoder;

    private final int[] selector;
    private final int[] next;
    private final int moves;
    private final Map<String, Integer> hits = new HashMap<>();

    Transition(Model model) {
        this.model = model;
        model.variables().forEach(variable -> circuit.input());
        int width = Integer.SIZE
                - Integer.numberOfLeadingZeros(Math.max(0, model.rules().size() - 1));
        selector = IntStream.range(0, width).map(digit -> circuit.input()).toArray();
        next = new int[model.variables().size() + 1];
        encoder = new Encoder(
                circuit, leaf -> leaf.op() == Expr.Op.NEXT ? next(literal(leaf.variable())) : literal(leaf.variable()));
        int[] low = decode(Arrays.copyOfRange(selector, 0, width / 2));
        int[] high = decode(Arrays.copyOfRange(selector, width / 2, width));
        int[] fires = IntStream.range(0, model.rules().size())
                .map(rule -> circuit.and(
                        low[rule % low.length],
                        high[rule / low.length],
                        encoder.literal(model.rules().get(rule).guard())))
                .toArray();
        moves = circuit.or(fires);
        defineNext(fires);
    }

    /** For each number that the digits can spell, the literal that they do. */
    private int[] decode(int[] digits) {
        return IntStream.range(0, 1 << digits.length)
                .map(number -> circuit.and(IntStream.range(0, digits.length)
                        .map(digit -> Circuit.having(digits[digit], ((number >> digit) & 1) != 0))
                        .toArray()))
                .toArray();
    }

    private void defineNext(int[] fires) {
        Map<Variable, List<int[]>> writes = new HashMap<>();
        for (int rule = 0; rule < fires.length; rule++) {
            int fired = fires[rule];
            model.rules()
                    .get(rule)
                    .effects()
                    .forEach((variable, value) -> writes.computeIfAbsent(variable, key -> new ArrayList<>())
                            .add(new int[] {fired, encoder.literal(value)}));
        }
        for (Variable variable : model.variables()) {
            next[node(literal(variable))] = after(literal(variable), writes.getOrDefault(variable, List.of()));
        }
    }

    /** Each write is a rule's firing and the value that it gives. */
    private int after(int before, List<int[]> writes) {
        if (writes.size() == 1) {
            return circuit.ite(writes.get(0)[0], writes.get(0)[1], before);
        }
        int raised = circuit.or(writes.stream().mapToInt(circuit::and).toArray());
        int lowered = circuit.or(writes.stream()
                .mapToInt(write -> circuit.and(write[0], not(write[1])))
                .toArray());
        return lowered == FALSE ? circuit.or(raised, before) : circuit.ite(before, not(lowered), raised);
    }

    int literal(Variable variable) {
        return 2 * (model.indexOf(variable) + 1);
    }

    /** The number of nodes, from 0, that are not gates: the constant, the variables and the rule's number. */
    int leaves() {
        return next.length + selector.length;
    }

    boolean isState(int node) {
        return node > 0
                && node < next.length
                && !model.variables().get(node - 1).isInput();
    }

    /** A literal of the state, one step later. */
    int next(int literal) {
        return next[node(literal)] ^ (literal & 1);
    }

    int[] next(int[] cube) {
        int[] later = new int[cube.length];
        for (int i = 0; i < later.length; i++) {
            later[i] = next(cube[i]);
        }
        return later;
    }

    int hit(Target target) {
        return hits.computeIfAbsent(target.property().name(), name -> {
            int ends = encoder.target(target.lowered());
            return target.isAboutSteps() ? circuit.and(moves, ends) : ends;
        });
    }

    /** The rule that these true literals select, with all else false; they must select one. */
    Rule rule(int[] choices) {
        int number = 0;
        for (int literal : choices) {
            number |= node(literal) >= next.length && (literal & 1) == 0 ? 1 << (node(literal) - next.length) : 0;
        }
        return model.rules().get(number);
    }

    /** The values that these true literals give to the model's inputs. */
    Map<Variable, Integer> inputs(int[] choices) {
        Map<Variable, Integer> values = new LinkedHashMap<>();
        for (int literal : choices) {
            if (node(literal) < next.length) {
                values.put(model.variables().get(node(literal) - 1), 1 - (literal & 1));
            }
        }
        return values;
    }

    /** The formula that excludes a cube of state literals. */
    Expr lemma(int[] cube) {
        return Exprs.or(Arrays.stream(cube)
                .mapToObj(literal -> model.variables().get(node(literal) - 1).is(literal & 1))
                .toList());
    }
}
