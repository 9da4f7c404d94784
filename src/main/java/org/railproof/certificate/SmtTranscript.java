package org.railproof.certificate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.railproof.evidence.Transcript;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Variable;

/**
 * Writes obligations as one SMT-LIB script over Booleans and integers, in which every {@code check-sat} must answer
 * {@code unsat}. It owes nothing to the checker's encoding in bits. A failed write is an {@link UncheckedIOException}.
 */
public final class SmtTranscript implements Transcript {
    private final Writer out;
    private final Set<Variable> declared = new HashSet<>();
    private TermPrinter printer = new TermPrinter(new Prefix());
    private int obligations;

    public SmtTranscript(Writer out) {
        this.out = out;
        line("; The obligations of a Railproof certificate. Every check-sat must answer unsat.");
        line("(set-info :smt-lib-version 2.6)");
        line("(set-logic QF_LIA)");
        line("(push 1)");
    }

    @Override
    public void assume(List<Expr> formulas) {
        line("(pop 1)");
        line("(push 1)");
        declared.clear();
        printer = new TermPrinter(new Prefix());
        printer.expect(formulas);
        formulas.forEach(formula -> line("(assert " + printer.text(formula) + ")"));
    }

    @Override
    public void obligation(String title, Expr premise, List<Expr> conclusions) {
        Expr conclusion = Exprs.and(conclusions);
        line("; Obligation " + ++obligations + ": " + Tokens.spell(title));
        printer.expect(List.of(premise, conclusion));
        String given = printer.text(premise);
        String wanted = printer.text(conclusion);
        line("(push 1)\n(assert " + given + ")\n(assert (not " + wanted + "))\n(check-sat)\n(pop 1)");
    }

    /** Declares the variable when it is first met. Distinct names get distinct symbols, and none is reserved. */
    private String symbol(Variable variable) {
        String symbol = "v."
                + variable.name()
                        .chars()
                        .mapToObj(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '@')
                                ? Character.toString(c)
                                : String.format(Locale.ROOT, "%%%04x", c))
                        .collect(Collectors.joining());
        if (declared.add(variable)) {
            line("(declare-fun " + symbol + " () " + sort(variable.now()) + ")");
            if (!variable.isBool()) {
                line("(assert (<= " + numeral(variable.type().min()) + " " + symbol + " "
                        + numeral(variable.type().max()) + "))");
            }
        }
        return symbol;
    }

    private static String sort(Expr term) {
        return term.isBool() ? "Bool" : "Int";
    }

    private static String numeral(long value) {
        return value < 0 ? "(- " + -value + ")" : Long.toString(value);
    }

    private void line(String text) {
        try {
            out.write(text + "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private final class Prefix implements TermPrinter.Syntax {
        @Override
        public String spell(Expr term, List<String> args) {
            return switch (term.op()) {
                case CONSTANT -> term.isBool() ? term.toString() : numeral(term.value());
                case VARIABLE -> symbol(term.variable());
                case NEXT -> throw new IllegalArgumentException("no obligation reads " + term);
                case NOT, AND, OR, ITE -> apply(term.op().name().toLowerCase(Locale.ROOT), args);
                case EQ, LE, ADD, SUB -> apply(FormulaReader.symbol(term.op()), args);
            };
        }

        private String apply(String operator, List<String> args) {
            return "(" + operator + " " + String.join(" ", args) + ")";
        }

        @Override
        public String define(int number, Expr term, String text) {
            line("(define-fun t." + number + " () " + sort(term) + " " + text + ")");
            return "t." + number;
        }
    }
}
