package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.railproof.bits.BitModel;
import org.railproof.exchange.export.AndInverterGraph.Latch;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.output.UniqueNames;

/**
 * A model as a circuit whose latches all start at 0, with an output for each property that is 1 where it fails. Inputs
 * choose the rule by its number. A frame is one step, so a checker's depth is the length of our trace.
 */
final class AigerEncoding {
    private final Model model;
    private final UniqueNames names;
    private final List<Variable> inputs = new ArrayList<>();
    private final List<Latch> latches = new ArrayList<>();

    private AigerEncoding(Model bits) {
        model = bits;
        names = StepFunction.namesBeside(bits);
    }

    static AndInverterGraph of(Model model) {
        return new AigerEncoding(BitModel.of(model).model()).graph();
    }

    private AndInverterGraph graph() {
        StepFunction step = new StepFunction(model, names);
        inputs.addAll(step.ruleBits());
        inputs.addAll(model.inputs());
        Variable started = fresh("started", Variable.Role.STATE);
        Map<Variable, Expr> values = new HashMap<>();
        Map<Variable, Variable> inverted = new HashMap<>();
        for (Variable variable : step.next().keySet()) {
            Integer initial = step.initialValues().get(variable);
            if (initial == null) {
                values.put(variable, Exprs.ite(started.now(), variable.now(), input("first_" + variable.name())));
            } else if (initial == 1) {
                Variable inverse = fresh("not_" + variable.name(), Variable.Role.STATE);
                inverted.put(variable, inverse);
                values.put(variable, Exprs.not(inverse.now()));
            }
        }
        UnaryOperator<Expr> wired = Terms.rewriter(leaf -> values.getOrDefault(leaf.variable(), leaf));
        step.next()
                .forEach((variable, next) -> latches.add(new Latch(
                        inverted.getOrDefault(variable, variable),
                        wired.apply(inverted.containsKey(variable) ? Exprs.not(next) : next))));
        Expr real = model.initialState().isPresent()
                ? Exprs.TRUE
                : startedWell(started, wired.apply(model.initialConstraint()));
        Map<String, Expr> outputs = new LinkedHashMap<>();
        step.invariants()
                .forEach((property, formula) ->
                        outputs.put(property.name(), Exprs.and(real, Exprs.not(wired.apply(formula)))));
        return new AndInverterGraph(inputs, latches, outputs);
    }

    /** Whether the run began in an initial state. */
    private Expr startedWell(Variable started, Expr constraint) {
        Variable remembered = fresh("started_well", Variable.Role.STATE);
        Expr well = Exprs.ite(started.now(), remembered.now(), constraint);
        latches.add(new Latch(started, Exprs.TRUE));
        latches.add(new Latch(remembered, well));
        return well;
    }

    private Expr input(String name) {
        Variable input = fresh(name, Variable.Role.INPUT);
        inputs.add(input);
        return input.now();
    }

    private Variable fresh(String name, Variable.Role role) {
        return new Variable(names.fresh(name), Type.bool(), role);
    }
}
