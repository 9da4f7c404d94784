package org.railproof.exchange.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/**
 * Writes Promela: one process, in which a rule is one {@code d_step}, so that Spin stores exactly the model's states.
 * Safety properties are assertions, and liveness properties never claims.
 */
final class PromelaWriter {
    private static final int LONGEST_REPEAT = 200;
    private static final String HEADER = """
            /* %s, exported by Railproof.
               Safety:   spin -o2 -a FILE && cc -O2 -DSAFETY -DBFS -DNOREDUCE -DVECTORSZ=%s -o pan pan.c && ./pan
               Liveness: spin -DLIVENESS -a FILE && cc -O2 -DNOSTUTTER -DNOREDUCE -DVECTORSZ=%2$s -o pan pan.c
                         && ./pan -a -m10000000 -N p_NAME */
            """;

    private final Model model;
    private final Identifiers names;

    /** Long terms that are worked out once before each step. */
    private final Map<Expr, String> shared = new LinkedHashMap<>();

    /** The type of each variable that holds a new value until the old one has been read. */
    private final Map<String, String> staging = new TreeMap<>();

    private final Map<Property, Expr> invariants = new LinkedHashMap<>();
    private final Map<Property, Claim.NoLoop> loops = new LinkedHashMap<>();
    private final PromelaStepChecks stepChecks;

    private PromelaWriter(Model model) {
        this.model = model;
        names = new Identifiers(model, "");
        stepChecks = new PromelaStepChecks(model);
        for (Property property : model.properties()) {
            if (property.claim() instanceof Claim.Invariant claim) {
                invariants.put(property, claim.formula());
            } else if (property.claim() instanceof Claim.Initially claim) {
                invariants.put(property, Selection.invariant(model, claim));
            } else if (property.claim() instanceof Claim.NoLoop claim) {
                loops.put(property, claim);
            }
        }
    }

    static String text(Model model) {
        return new PromelaWriter(model).write();
    }

    private String write() {
        List<String> options = new ArrayList<>();
        invariants.forEach((property, formula) -> {
            if (!formula.isTrue()) {
                options.add("d_step { " + text(Exprs.not(formula)) + " -> " + failure(property) + " }");
            }
        });
        model.rules().forEach(rule -> options.add(option(rule)));
        String start = start();
        String claims = claims();
        boolean prepares = !shared.isEmpty() || !model.inputs().isEmpty();
        String choices = options.isEmpty() ? "  :: false\n" : "  :: " + String.join("\n  :: ", options) + "\n";
        int vectorBytes = 1024 + 4 * (model.variables().size() + shared.size() + staging.size());
        return HEADER.formatted(Identifiers.remark(model.name()), vectorBytes) + declarations()
                + "\nactive proctype system() {\n" + start + "end:\n  do\n" + (prepares ? prepared(choices) : choices)
                + "  od\n}\n"
                + claims;
    }

    private String declarations() {
        StringBuilder out = new StringBuilder();
        for (Variable variable : model.variables()) {
            int initial =
                    model.initialValues().getOrDefault(variable, variable.type().min());
            String type = variable.isBool()
                    ? "bit"
                    : variable.type().min() >= 0 && variable.type().max() < 256 ? "byte" : "int";
            String legend = LtlText.legend(variable);
            out.append(type + " " + name(variable) + " = " + initial
                    + (legend.isEmpty() ? ";\n" : "; /* " + legend + " */\n"));
        }
        shared.forEach((term, name) -> out.append((term.isBool() ? "bit " : "int ") + name + ";\n"));
        staging.forEach((name, type) -> out.append(type + " " + name + ";\n"));
        return out.append(loops.isEmpty() ? "" : "#ifdef LIVENESS\nbit stuck;\n#endif\n")
                .toString();
    }

    /** Chooses the initial state, where the model leaves it open. */
    private String start() {
        if (model.initialState().isPresent()) {
            return "";
        }
        String choices = model.variables().stream()
                .filter(variable ->
                        !variable.isInput() && !model.initialValues().containsKey(variable))
                .map(this::choose)
                .collect(Collectors.joining());
        return "  atomic {\n" + choices + "end_not_initial:\n    " + unshared(model.initialConstraint()) + "\n  };\n";
    }

    /** One atomic step that chooses the inputs and works out the shared terms first, and forgets both afterwards. */
    private String prepared(String choices) {
        StringBuilder out = new StringBuilder("  :: atomic {\n");
        model.inputs().forEach(input -> out.append(choose(input)));
        for (Expr term : Terms.bottomUp(shared.keySet())) {
            if (shared.containsKey(term)) {
                out.append("    " + shared.get(term) + " = " + Notation.PROMELA.definition(term, this::named) + ";\n");
            }
        }
        out.append("  if\n").append(choices).append("  :: else\n");
        out.append(loops.isEmpty() ? "" : "#ifdef LIVENESS\n    -> stuck = 1\n#endif\n")
                .append("  fi;\n");
        model.inputs()
                .forEach(input ->
                        out.append("    " + name(input) + " = " + input.type().min() + ";\n"));
        shared.values().forEach(name -> out.append("    " + name + " = 0;\n"));
        return out.append("  }\n").toString();
    }

    private String choose(Variable variable) {
        String name = name(variable);
        return variable.isBool()
                ? "    if :: " + name + " = 0 :: " + name + " = 1 fi;\n"
                : "    skip; do :: " + name + " < " + variable.type().max() + " -> " + name + "++ :: break od; skip;\n";
    }

    private String option(Rule rule) {
        List<String> statements = new ArrayList<>();
        stepChecks
                .of(rule)
                .forEach((property, formula) -> statements.add(
                        "if :: " + text(Exprs.not(formula)) + " -> " + failure(property) + " :: else fi"));
        statements.addAll(assignments(rule));
        return "d_step { " + text(rule.guard()) + " -> "
                + (statements.isEmpty() ? "skip" : String.join("; ", statements)) + " } /* "
                + Identifiers.remark(rule.name()) + " */";
    }

    /** The effects, which all read the old state: a variable that a later one reads is assigned last. */
    private List<String> assignments(Rule rule) {
        Deque<String> statements = new ArrayDeque<>();
        List<String> delayed = new ArrayList<>();
        Set<Variable> readLater = new HashSet<>();
        List<Variable> written = new ArrayList<>(rule.effects().keySet());
        Collections.reverse(written);
        for (Variable variable : written) {
            String target = name(variable);
            if (readLater.contains(variable)) {
                String type = variable.isBool() ? "bit" : "int";
                target = "new_" + type + delayed.size();
                staging.put(target, type);
                delayed.add(name(variable) + " = " + target + "; " + target + " = 0");
            }
            statements.addFirst(target + " = " + text(rule.valueAfter(variable)));
            readLater.addAll(Terms.variables(rule.valueAfter(variable)));
        }
        return Stream.concat(statements.stream(), delayed.stream()).toList();
    }

    private String failure(Property property) {
        return "printf(\"violated: " + names.of(property) + "\\n\"); assert(false)";
    }

    private String claims() {
        StringBuilder out = new StringBuilder();
        loops.forEach((property, loop) -> {
            String trapped = "!stuck && (" + unshared(loop.trapped()) + ")";
            out.append("never p_" + names.of(property) + " {\n  do :: true :: " + trapped + " -> break od;\nagain:\n");
            loop.recurring()
                    .forEach(formula -> out.append("  do :: " + trapped + " :: " + trapped + " && (" + unshared(formula)
                            + ") -> break od;\n"));
            out.append("  " + trapped + ";\naccept:\n  " + trapped + " -> goto again\n}\n");
        });
        return loops.isEmpty() ? "" : "\n#ifdef LIVENESS\n" + out + "#endif\n";
    }

    private String text(Expr root) {
        SharedTerms.of(root, LONGEST_REPEAT).forEach(term -> shared.putIfAbsent(term, "shared" + shared.size()));
        return Notation.PROMELA.text(root, this::named);
    }

    /** For the places outside a step, where no shared term has been worked out. */
    private String unshared(Expr root) {
        if (!SharedTerms.of(root, 100 * LONGEST_REPEAT).isEmpty()) {
            throw new ExportException("a liveness or initial condition is too large to be spelt out in Promela");
        }
        return Notation.PROMELA.text(root, term -> term.op() == Expr.Op.VARIABLE ? named(term) : Optional.empty());
    }

    private Optional<String> named(Expr term) {
        return term.op() == Expr.Op.VARIABLE
                ? Optional.of(name(term.variable()))
                : Optional.ofNullable(shared.get(term));
    }

    /** Spin turns the model into C, and the prefix keeps clear of all the words and macros there. */
    private String name(Variable variable) {
        return "v_" + names.of(variable);
    }
}
