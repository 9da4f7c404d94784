package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** A model's initial condition, transition relation and invariants as SMT-LIB terms, over Booleans and integers. */
final class SmtSystem {
    private static final String RESERVED = """
            _ abs and as assert binary bool check decimal distinct div divisible echo exists exit false forall hexadecimal
            iff implies init int is_int ite lambda let match mod not numeral or par pop push real rem reset select store
            string to_int to_real trans true xor
            """;
    private static final int LONGEST_REPEAT = 6;

    private final Model model;
    private final Identifiers names;
    private final StepFunction step;
    private final Branchless branchless = new Branchless();
    private final List<Variable> inputs;

    SmtSystem(Model model) {
        this.model = model;
        names = new Identifiers(model, RESERVED);
        step = new StepFunction(model, StepFunction.namesBeside(model));
        inputs =
                Stream.concat(step.ruleBits().stream(), model.inputs().stream()).toList();
    }

    Identifiers names() {
        return names;
    }

    Collection<Variable> states() {
        return step.next().keySet();
    }

    List<Variable> inputs() {
        return inputs;
    }

    /** Comment lines that say which number, spelt by the rule bits, chooses which rule. */
    String legend() {
        return IntStream.range(0, model.rules().size())
                .mapToObj(number -> "; rule " + number + ": "
                        + Identifiers.remark(model.rules().get(number).name()) + "\n")
                .collect(Collectors.joining());
    }

    String initial() {
        List<Expr> parts = new ArrayList<>(List.of(model.initialConstraint()));
        step.initialValues().forEach((variable, value) -> parts.add(variable.is(value)));
        List<Variable> free = states().stream()
                .filter(variable -> !step.initialValues().containsKey(variable))
                .toList();
        return withinTypes("and", free, Exprs.and(parts));
    }

    String transition() {
        List<Expr> parts = new ArrayList<>(List.of(step.moves()));
        step.next().forEach((variable, value) -> parts.add(Exprs.eq(variable.next(), value)));
        return withinTypes("and", inputs, Exprs.and(parts));
    }

    Map<Property, Expr> invariants() {
        return step.invariants();
    }

    /** An invariant's text, which asks nothing of inputs outside their types. */
    String invariant(Expr formula) {
        return withinTypes(
                "=>",
                Terms.variables(formula).stream().filter(Variable::isInput).toList(),
                formula);
    }

    static String sort(Variable variable) {
        return variable.isBool() ? "Bool" : "Int";
    }

    /** Ranges are written as text, because an expression would fold them to true. */
    private String withinTypes(String connective, List<Variable> variables, Expr formula) {
        String ranges = variables.stream()
                .filter(variable -> !variable.isBool())
                .map(variable -> " (<= " + number(variable.type().min()) + " " + names.of(variable) + " "
                        + number(variable.type().max()) + ")")
                .collect(Collectors.joining());
        return ranges.isEmpty() ? text(formula) : "(" + connective + ranges + " " + text(formula) + ")";
    }

    /** The term's text; the next value of {@code x} is {@code x.next}. */
    String text(Expr term) {
        Expr root = branchless.of(term);
        StringBuilder out = new StringBuilder();
        Map<Expr, String> bound = new HashMap<>();
        for (Expr shared : SharedTerms.of(root, LONGEST_REPEAT)) {
            String name = "t." + bound.size();
            out.append("\n  (let ((").append(name).append(' ');
            write(shared, bound, out);
            out.append(")) ");
            bound.put(shared, name);
        }
        write(root, bound, out);
        return out.append(")".repeat(bound.size())).toString();
    }

    private void write(Expr term, Map<Expr, String> bound, StringBuilder out) {
        String name = bound.get(term);
        if (name != null || term.args().isEmpty()) {
            out.append(name == null ? symbol(term) : name);
            return;
        }
        out.append('(').append(symbol(term));
        term.args().forEach(arg -> write(arg, bound, out.append(' ')));
        out.append(')');
    }

    private String symbol(Expr term) {
        return switch (term.op()) {
            case CONSTANT -> term.isBool() ? Boolean.toString(term.isTrue()) : number(term.value());
            case VARIABLE -> names.of(term.variable());
            case NEXT -> names.of(term.variable()) + ".next";
            case NOT, AND, OR, ITE -> term.op().name().toLowerCase(Locale.ROOT);
            case EQ -> "=";
            case LE -> "<=";
            case ADD -> "+";
            case SUB -> "-";
        };
    }

    private static String number(long value) {
        return value < 0 ? "(- " + -value + ")" : Long.toString(value);
    }
}
