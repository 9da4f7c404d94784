package org.railproof.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A named guarded command. One enabled rule fires in each step; all its effects read the state before the step, and
 * the variables that it does not write keep their values.
 *
 * @param description what happens, in the words of the system: "a train passes signal A into A12"
 */
public record Rule(String name, Kind kind, String description, Expr guard, Map<Variable, Expr> effects) {

    /** How a trace is told and shortened; it has no bearing on which runs exist. */
    public enum Kind {
        /** Something that a train, a person or the weather does. */
        EVENT,
        /** The system's own answer to the last event, such as a relay that switches. */
        REACTION
    }

    public Rule {
        effects = Collections.unmodifiableMap(new LinkedHashMap<>(effects));
    }

    /** The variable's value after this rule, in terms of the state before it. */
    public Expr valueAfter(Variable variable) {
        Expr value = effects.get(variable);
        return value == null ? variable.now() : value;
    }

    /** A step formula with this rule's effects put in for its {@code NEXT} leaves. */
    public Expr resolve(Expr stepFormula) {
        return Terms.rewriter(leaf -> leaf.op() == Expr.Op.NEXT ? valueAfter(leaf.variable()) : leaf)
                .apply(stepFormula);
    }

    @Override
    public String toString() {
        return name;
    }
}
