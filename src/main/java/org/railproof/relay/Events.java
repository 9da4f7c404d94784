package org.railproof.relay;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.and;

import java.util.LinkedHashMap;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

/** Adds the rules of the environment, which acts only while the circuits are idle. */
record Events(ModelBuilder model, Variable idle) {

    /** An event that the circuits may have to answer. */
    void add(String name, String words, Expr guard, Map<Variable, Expr> effects) {
        Map<Variable, Expr> waking = new LinkedHashMap<>(effects);
        waking.put(idle, FALSE);
        addUnnoticed(name, words, guard, waking);
    }

    /** An event that changes no contact. */
    void addUnnoticed(String name, String words, Expr guard, Map<Variable, Expr> effects) {
        model.rule(new Rule(name, Rule.Kind.EVENT, words, and(idle.now(), guard), effects));
    }
}
