package org.railproof.exchange.export;

import java.util.Objects;
import java.util.stream.Collectors;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Variable;

/** Writes VMT-LIB: SMT-LIB with annotations that mark next values, the initial condition, the steps and the properties. */
final class VmtWriter {
    private final SmtSystem system;
    private final StringBuilder out = new StringBuilder();

    private VmtWriter(Model model) {
        system = new SmtSystem(model);
    }

    static String text(Model model) {
        return new VmtWriter(model).write(model);
    }

    private String write(Model model) {
        out.append("; ").append(Identifiers.remark(model.name())).append(", exported by Railproof.\n");
        out.append(system.legend());
        for (Variable state : system.states()) {
            String name = system.names().of(state);
            declare(name, state);
            declare(name + ".next", state);
            define(name + ".link", SmtSystem.sort(state), name, ":next " + name + ".next");
        }
        system.inputs().forEach(input -> declare(system.names().of(input), input));
        define("init", "Bool", system.initial(), ":init true");
        define("trans", "Bool", system.transition(), ":trans true");
        for (int index = 0; index < model.properties().size(); index++) {
            Property property = model.properties().get(index);
            String name = system.names().of(property);
            if (!(property.claim() instanceof Claim.NoLoop loop)) {
                Expr invariant = Objects.requireNonNull(system.invariants().get(property));
                define(name, "Bool", system.invariant(invariant), ":invar-property " + index);
            } else {
                String fair = loop.recurring().stream()
                        .map(formula -> " (ltl.G (ltl.F " + system.text(formula) + "))")
                        .collect(Collectors.joining());
                String escapes = "(ltl.G (ltl.F " + system.text(Exprs.not(loop.trapped())) + "))";
                define(
                        name,
                        "Bool",
                        fair.isEmpty() ? escapes : "(=>" + fair + " " + escapes + ")",
                        ":ltl-property " + index);
            }
        }
        return out.append("(assert true)\n").toString();
    }

    private void declare(String name, Variable variable) {
        out.append("(declare-fun %s () %s)\n".formatted(name, SmtSystem.sort(variable)));
    }

    private void define(String name, String sort, String term, String annotation) {
        out.append("(define-fun %s () %s (! %s %s))\n".formatted(name, sort, term, annotation));
    }
}
