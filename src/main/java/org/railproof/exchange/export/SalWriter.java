package org.railproof.exchange.export;

import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** Writes a SAL context with one module and a theorem for each property. */
final class SalWriter {
    /** The words of SAL and of its prelude. RSL-SAL is translated into SAL, so it must avoid them too. */
    static final String RESERVED = """
            af ag and ar array au ax b begin bool boolean claim context datatype definition div ef eg else elsif end endif
            er eu ex exists exp f false forall g global if implements importing in initialization input int integer lambda
            lemma let local ltl m max min mod module nat natural not nzint nzinteger nzreal obligation observe of or output
            r real rename state_type init_pred then theorem to transition true type u w with x xor
            """;

    private final Model model;
    private final Identifiers names;
    private final LtlText text;
    private final Variable stuck;
    private final StringBuilder out = new StringBuilder();

    SalWriter(Model selected) {
        model = LtlText.expressible(selected);
        names = new Identifiers(model, RESERVED);
        text = new LtlText(Notation.SAL, names);
        stuck = new Variable(StepFunction.namesBeside(model).fresh("stuck"), Type.bool(), Variable.Role.MONITOR);
    }

    /** The name that the context gets in a file of this name, less its extension. SAL demands that they are equal. */
    String context(String fileStem) {
        return names.legal(fileStem);
    }

    String text(String fileStem) {
        String module = names.fresh("system");
        out.append("% ").append(Identifiers.remark(model.name())).append(", exported by Railproof.\n");
        out.append(context(fileStem))
                .append(": CONTEXT =\nBEGIN\n")
                .append(module)
                .append(": MODULE =\nBEGIN\n");
        model.variables().forEach(this::declare);
        declare(stuck);
        out.append("INITIALIZATION\n");
        model.initialValues()
                .forEach((variable, value) -> out.append(
                        "  " + names.of(variable) + " = " + text.expression(variable.constant(value)) + ";\n"));
        out.append("  ").append(names.of(stuck)).append(" = FALSE\nTRANSITION\n[\n");
        for (Rule rule : model.rules()) {
            out.append("  %s: %s --> %s\n  []\n"
                    .formatted(names.of(rule), text.operand(rule.guard()), String.join("; ", text.updates(rule))));
        }
        out.append(
                "  % SAL needs a step from every state. The theorems excuse this one, which the model does not have.\n");
        out.append("  ELSE --> ").append(names.of(stuck)).append("' = TRUE\n]\nEND;\n");
        for (Property property : model.properties()) {
            String formula = text.claim(property.claim(), model.initialConstraint(), stuck.now());
            out.append("%s: THEOREM %s |- %s;\n".formatted(names.of(property), module, formula));
        }
        return out.append("END\n").toString();
    }

    private void declare(Variable variable) {
        Type type = variable.type();
        String legend = LtlText.legend(variable);
        out.append(variable.isInput() ? "INPUT " : "LOCAL ")
                .append(names.of(variable))
                .append(": ");
        out.append(variable.isBool() ? "BOOLEAN" : "[" + type.min() + ".." + type.max() + "]");
        out.append(legend.isEmpty() ? "" : " % " + legend).append('\n');
    }
}
