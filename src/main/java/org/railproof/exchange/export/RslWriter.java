package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** Writes an RSL-SAL scheme with one transition system. An input is the bound variable of a quantified command. */
final class RslWriter {
    private static final String RESERVED = SalWriter.RESERVED + """
             abs all always any as axiom card case channel chaos char class do dom elems extend for hd hide inds initialise
            inter is isin len list ltl_assertion object out post pre read rng scheme set skip stop swap test_case text tl
            transition_system union unit until use value variable while write
            """;

    private final Model model;
    private final Identifiers names;
    private final LtlText text;
    private final Map<String, String> rangeTypes = new LinkedHashMap<>();

    /** An assertion can only read the state, so the inputs that properties read are stored there, one step ahead. */
    private final Map<Variable, String> storedInputs = new LinkedHashMap<>();

    private RslWriter(Model selected) {
        model = LtlText.expressible(selected);
        names = new Identifiers(model, RESERVED);
        text = new LtlText(Notation.RSL, names);
        Terms.bottomUp(model.properties().stream()
                        .flatMap(property -> property.claim().formulas().stream())
                        .toList())
                .stream()
                .filter(term -> term.op() == Expr.Op.VARIABLE && term.variable().isInput())
                .forEach(leaf -> storedInputs.put(
                        leaf.variable(), names.fresh(leaf.variable().name() + "_next")));
    }

    static String text(Model model, String fileStem) {
        return new RslWriter(model).write(fileStem);
    }

    private String write(String fileStem) {
        String system = names.fresh("InterlockingSystem");
        List<String> locals = model.variables().stream()
                .filter(variable -> !variable.isInput() || storedInputs.containsKey(variable))
                .map(this::declaration)
                .toList();
        List<String> commands = model.rules().stream().map(this::command).toList();
        List<String> assertions = model.properties().stream()
                .map(property -> "[" + names.of(property) + "] " + system + " |- "
                        + text.claim(property.claim(), model.initialConstraint(), Exprs.FALSE))
                .toList();
        List<String> types = rangeTypes.entrySet().stream()
                .map(type -> type.getValue() + " = " + type.getKey())
                .toList();
        return "-- " + Identifiers.remark(model.name()) + ", exported by Railproof.\n"
                + "scheme " + names.legal(fileStem) + " =\nclass\n"
                + section("type", types)
                + "  transition_system [" + system + "]\n"
                + section("local", locals)
                + "  in\n    " + (commands.isEmpty() ? "false ==> skip" : String.join("\n    [=]\n    ", commands))
                + "\n  end\n"
                + section("ltl_assertion", assertions)
                + "end\n";
    }

    private static String section(String keyword, List<String> items) {
        return items.isEmpty() ? "" : "  " + keyword + "\n    " + String.join(",\n    ", items) + "\n";
    }

    private String declaration(Variable variable) {
        Integer initial = model.initialValues().get(variable);
        String legend = LtlText.legend(variable);
        return (variable.role() == Variable.Role.MONITOR ? "/*@monitor*/ " : "")
                + names.of(variable) + " : " + type(variable)
                + (initial == null ? "" : " := " + text.expression(variable.constant(initial)))
                + (legend.isEmpty() ? "" : " /* " + legend + " */");
    }

    private String type(Variable variable) {
        if (variable.isBool()) {
            return "Bool";
        }
        Type type = variable.type();
        return rangeTypes.computeIfAbsent(
                "{| n : Int :- n >= " + type.min() + " /\\ n <= " + type.max() + " |}",
                range -> names.fresh("From_" + type.min() + "_to_" + type.max()));
    }

    private String command(Rule rule) {
        List<Expr> read = new ArrayList<>(List.of(rule.guard()));
        read.addAll(rule.effects().values());
        List<String> bound = new ArrayList<>();
        for (Expr term : Terms.bottomUp(read)) {
            if (term.op() == Expr.Op.VARIABLE
                    && term.variable().isInput()
                    && !storedInputs.containsKey(term.variable())) {
                bound.add(names.of(term.variable()) + " : " + type(term.variable()));
            }
        }
        List<String> updates = text.updates(rule);
        storedInputs.forEach((input, choice) -> {
            bound.add(choice + " : " + type(input));
            updates.add(names.of(input) + "' = " + choice);
        });
        String command = "[" + names.of(rule) + "] " + text.expression(rule.guard()) + " ==> "
                + (updates.isEmpty() ? "skip" : String.join(", ", updates));
        return bound.isEmpty() ? command : "([=] " + String.join(", ", bound) + " :- " + command + ")";
    }
}
