package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.railproof.ltl.CaseSplit;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.output.UniqueNames;

/**
 * A model's rules as one next-state function, steered by inputs that choose a rule. Where the chosen rule is disabled,
 * nothing changes. Each safety property is an invariant here: a step property gets a bit that records its breach.
 */
final class StepFunction {
    private final Map<Variable, Expr> next = new LinkedHashMap<>();
    private final Map<Variable, Integer> initialValues;
    private final Map<Property, Expr> invariants = new LinkedHashMap<>();
    private final List<Variable> ruleBits = new ArrayList<>();
    private final Expr moves;

    StepFunction(Model model, UniqueNames names) {
        List<Expr> chosen = choices(model.rules().size(), names);
        initialValues = new LinkedHashMap<>(model.initialValues());
        List<Expr> firing = new ArrayList<>();
        Map<Variable, Map<Expr, List<Expr>>> writes = new HashMap<>();
        for (Rule rule : model.rules()) {
            Expr fires = Exprs.and(chosen.get(firing.size()), rule.guard());
            firing.add(fires);
            rule.effects()
                    .forEach((variable, value) -> writes.computeIfAbsent(variable, key -> new LinkedHashMap<>())
                            .computeIfAbsent(value, key -> new ArrayList<>())
                            .add(fires));
        }
        moves = Exprs.or(firing);
        for (Variable variable : model.variables()) {
            if (!variable.isInput()) {
                Expr value = variable.now();
                for (Map.Entry<Expr, List<Expr>> write :
                        writes.getOrDefault(variable, Map.of()).entrySet()) {
                    value = Exprs.ite(Exprs.or(write.getValue()), write.getKey(), value);
                }
                next.put(variable, value);
            }
        }
        addInvariants(model, names);
    }

    /** For each rule, that the inputs spell its number. */
    private List<Expr> choices(int rules, UniqueNames names) {
        List<Expr> choices = List.of(Exprs.TRUE);
        while (choices.size() < rules) {
            Variable bit = new Variable(names.fresh("rule_bit" + ruleBits.size()), Type.bool(), Variable.Role.INPUT);
            ruleBits.add(bit);
            choices = Stream.concat(
                            choices.stream().map(low -> Exprs.and(low, Exprs.not(bit.now()))),
                            choices.stream().map(low -> Exprs.and(low, bit.now())))
                    .toList();
        }
        return choices;
    }

    /** The inputs that spell the chosen rule's number, the lowest bit first. */
    List<Variable> ruleBits() {
        return ruleBits;
    }

    /** A source of names for new variables. */
    static UniqueNames namesBeside(Model model) {
        UniqueNames names = new UniqueNames();
        model.variables().forEach(variable -> names.reserve(variable.name()));
        return names;
    }

    /** Whether a step formula is known to hold across a step that changes nothing. */
    static boolean allowsRest(Expr stepFormula) {
        return CaseSplit.refutes(
                Exprs.not(Terms.rewriter(leaf -> leaf.variable().now()).apply(stepFormula)));
    }

    private void addInvariants(Model model, UniqueNames names) {
        UnaryOperator<Expr> resolved = Terms.rewriter(
                leaf -> leaf.op() == Expr.Op.NEXT ? Objects.requireNonNull(next.get(leaf.variable())) : leaf);
        for (Property property : model.properties()) {
            if (property.claim() instanceof Claim.Invariant claim) {
                invariants.put(property, claim.formula());
            } else if (property.claim() instanceof Claim.Initially claim) {
                invariants.put(property, Selection.invariant(model, claim));
            } else if (property.claim() instanceof Claim.EveryStep claim) {
                Variable broken =
                        new Variable(names.fresh(property.name() + "_broken"), Type.bool(), Variable.Role.MONITOR);
                Expr counts = allowsRest(claim.formula()) ? Exprs.TRUE : moves;
                next.put(broken, Exprs.and(counts, Exprs.not(resolved.apply(claim.formula()))));
                initialValues.put(broken, 0);
                invariants.put(property, Exprs.not(broken.now()));
            }
        }
    }

    /** Every state variable, with its value after a step. */
    Map<Variable, Expr> next() {
        return next;
    }

    Map<Variable, Integer> initialValues() {
        return initialValues;
    }

    Map<Property, Expr> invariants() {
        return invariants;
    }

    /** Whether the chosen rule is enabled. */
    Expr moves() {
        return moves;
    }
}
