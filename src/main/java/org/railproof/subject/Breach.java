package org.railproof.subject;

import java.util.List;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.State;

/**
 * One way to break a property. A property that is built from its breaches can say which of them occurred.
 *
 * @param account what has gone wrong, as a sentence
 */
public record Breach(Expr occurs, String account) {

    public static Expr noneOf(List<Breach> breaches) {
        return Exprs.and(
                breaches.stream().map(breach -> Exprs.not(breach.occurs)).toList());
    }

    /** The accounts of those that occur across a step; for a state, give it twice. */
    public static List<String> accounts(List<Breach> breaches, Interpreter interpreter, State before, State after) {
        return breaches.stream()
                .filter(breach -> interpreter.holds(breach.occurs, before, after))
                .map(Breach::account)
                .distinct()
                .toList();
    }
}
