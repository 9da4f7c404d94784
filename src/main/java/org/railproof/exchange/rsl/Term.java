package org.railproof.exchange.rsl;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;

/**
 * An expression or temporal formula as it is written.
 *
 * @param text a name, a number, or the operator
 */
record Term(Kind kind, String text, List<Term> args, Position position) {

    enum Kind {
        NAME,
        NUMBER,
        NOT,
        AND,
        OR,
        IMPLIES,
        /** A comparison, a sum or a difference. */
        BINARY,
        IF,
        /** Pairs of a name and its value, and last the body. */
        LET,
        TEMPORAL
    }

    Term arg(int index) {
        return args.get(index);
    }

    boolean isTemporal() {
        return kind == Kind.TEMPORAL || args.stream().anyMatch(Term::isTemporal);
    }

    /** Adds the names that occur in it, in order, but for those that are bound around it or within it. */
    void collectFreeNames(Set<String> bound, List<Term> names) {
        if (kind == Kind.NAME && !bound.contains(text)) {
            names.add(this);
        }
        Set<String> inner = kind == Kind.LET ? new HashSet<>(bound) : bound;
        for (int i = 0; i < args.size(); i++) {
            if (kind == Kind.LET && i % 2 == 0 && i + 1 < args.size()) {
                inner.add(arg(i).text());
            } else {
                arg(i).collectFreeNames(inner, names);
            }
        }
    }

    BadInputException error(String message) {
        return new BadInputException(position, message);
    }
}
