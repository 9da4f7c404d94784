package org.railproof.evidence;

import java.util.Optional;
import org.railproof.model.Expr;

/** A proof or a trace does not show what it claims. The message says where it fails. */
public final class EvidenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_QUOTE = 200;

    private final transient Optional<Expr> formula;
    private final String summary;

    EvidenceException(String message) {
        super(message);
        formula = Optional.empty();
        summary = message;
    }

    EvidenceException(String name, Expr formula, String place) {
        super(name + " fails " + place + ": " + quote(formula));
        this.formula = Optional.of(formula);
        summary = name + " fails " + place;
    }

    private static String quote(Expr formula) {
        String text = formula.toString();
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }

    /** The proof's lemma or fact that fails, if it is one of them. */
    public Optional<Expr> formula() {
        return formula;
    }

    /** The message without the formula. */
    public String summary() {
        return summary;
    }
}
