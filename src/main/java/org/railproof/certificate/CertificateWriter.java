package org.railproof.certificate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railproof.evidence.Certificate;
import org.railproof.evidence.LoopDetector;
import org.railproof.evidence.Proof;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.model.Variable;

/** Writes a certificate in the format of docs/certificates.md. */
public final class CertificateWriter {
    static final int FORMAT = 1;

    private final Writer out;
    private final TermPrinter printer = new TermPrinter(new Infix());
    private String indent = "";

    private CertificateWriter(Writer out) {
        this.out = out;
    }

    public static void write(Model model, Certificate certificate, Writer out) throws IOException {
        try {
            new CertificateWriter(out).file(model, certificate);
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private void file(Model model, Certificate certificate) {
        line("railproof certificate " + FORMAT);
        line("model " + Tokens.spell(model.name()));
        Set<String> proved = new HashSet<>();
        certificate.proofs().forEach(proof -> proved.addAll(proof.properties()));
        for (Property property : model.properties()) {
            if (!proved.contains(property.name()) && !(property.claim() instanceof Claim.Goal)) {
                line("omits " + Tokens.spell(property.name()));
            }
        }
        certificate.proofs().forEach(proof -> proof(model, proof));
    }

    private void proof(Model model, Proof proof) {
        line("proof " + heading(proof));
        String outer = indent;
        indent += "  ";
        proof.properties().forEach(name -> line("proves " + Tokens.spell(name)));
        if (proof instanceof Proof.Inductive inductive) {
            formulas("lemma", inductive.lemmas());
        } else if (proof instanceof Proof.Enumerated enumerated) {
            states(model, enumerated.states());
        } else if (proof instanceof Proof.Settling settling) {
            new TreeMap<>(settling.facts()).forEach((rule, facts) -> formulas("fact " + Tokens.spell(rule), facts));
        } else if (proof instanceof Proof.LoopFree loopFree) {
            Model detector =
                    new LoopDetector(model, model.property(loopFree.property()).orElseThrow()).model();
            loopFree.ofDetector().proofs().forEach(inner -> proof(detector, inner));
        }
        indent = outer;
        line("end");
    }

    private static String heading(Proof proof) {
        if (proof instanceof Proof.Inductive) {
            return "inductive";
        }
        if (proof instanceof Proof.KInductive induction) {
            return "k_inductive " + induction.depth();
        }
        if (proof instanceof Proof.Enumerated) {
            return "enumerated";
        }
        return proof instanceof Proof.Settling ? "settling" : "loop_free";
    }

    private void formulas(String opening, List<Expr> formulas) {
        printer.expect(formulas);
        formulas.forEach(formula -> line(opening + " " + unbracketed(printer.text(formula))));
    }

    private void states(Model model, List<State> states) {
        List<Variable> variables =
                model.variables().stream().filter(each -> !each.isInput()).toList();
        line("variables"
                + variables.stream()
                        .map(each -> " " + Tokens.spell(each.name()))
                        .collect(Collectors.joining()));
        for (State state : states) {
            line("state" + variables.stream().map(each -> " " + state.get(each)).collect(Collectors.joining()));
        }
    }

    private static String unbracketed(String text) {
        return text.startsWith("(") ? text.substring(1, text.length() - 1) : text;
    }

    private void line(String text) {
        try {
            out.write(indent + text + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private final class Infix implements TermPrinter.Syntax {
        @Override
        public String spell(Expr term, List<String> args) {
            return switch (term.op()) {
                case CONSTANT -> term.toString();
                case VARIABLE -> Tokens.spell(term.variable().name());
                case NEXT -> throw new IllegalArgumentException("no checked proof reads " + term);
                case NOT -> "!" + args.get(0);
                case ITE -> "(" + args.get(0) + " ? " + args.get(1) + " : " + args.get(2) + ")";
                default -> "(" + String.join(" " + FormulaReader.symbol(term.op()) + " ", args) + ")";
            };
        }

        @Override
        public String define(int number, Expr term, String text) {
            line("term $" + number + " = " + unbracketed(text));
            return "$" + number;
        }
    }
}
