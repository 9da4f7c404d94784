package org.railproof.distributed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.subject.Breach;

/** Invariants that are made of parts, each with the words for its failure. */
public final class Invariants {
    private final Map<String, Invariant> byName = new HashMap<>();

    /** One property, while its parts are collected. */
    public static final class Invariant {
        private final List<Breach> breaches = new ArrayList<>();
        private Expr scope = Exprs.TRUE;

        private Invariant() {}

        /** Claims nothing of the states in which the condition is false. */
        public void onlyWhile(Expr condition) {
            scope = condition;
        }

        public void require(Expr formula, String breach) {
            if (!formula.isTrue()) {
                breaches.add(new Breach(Exprs.not(formula), breach));
            }
        }
    }

    /** Adds a property to the model, with the parts that the callback requires. */
    public void add(ModelBuilder model, String name, String group, String statement, Consumer<Invariant> parts) {
        Invariant invariant = new Invariant();
        parts.accept(invariant);
        byName.put(name, invariant);
        Expr all = Breach.noneOf(invariant.breaches);
        model.property(new Property(name, group, statement, new Claim.Invariant(Exprs.implies(invariant.scope, all))));
    }

    /** The words for the parts of the property that fail in the state. */
    List<String> accounts(Property property, State state, Interpreter interpreter) {
        Invariant invariant = byName.get(property.name());
        return invariant == null ? List.of() : Breach.accounts(invariant.breaches, interpreter, state, state);
    }
}
