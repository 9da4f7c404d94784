package org.railproof.etcs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

/** Folds a sequence of assignments into the simultaneous effects of one rule. */
final class Effects {
    private final Map<Variable, Expr> values = new LinkedHashMap<>();

    /** The variable's value after the assignments so far. */
    Expr get(Variable variable) {
        return values.getOrDefault(variable, variable.now());
    }

    void set(Variable variable, Expr value) {
        values.put(variable, value);
    }

    /** Adds assignments to other variables. */
    Effects with(Effects others) {
        values.putAll(others.values);
        return this;
    }

    void clearIf(Expr condition, Variable flag) {
        if (!condition.isFalse()) {
            set(flag, Exprs.and(get(flag), Exprs.not(condition)));
        }
    }

    Rule toRule(String name, String description, Expr guard) {
        return new Rule(name, Rule.Kind.EVENT, description, guard, values);
    }
}
