package org.railproof.ltl;

/** A formula's automaton outgrew its limit. The message is for the user, and names no place. */
public final class FormulaTooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    FormulaTooLarge(int limit) {
        super("the formula's automaton has over " + limit + " states or choices; split it into several assertions");
    }
}
