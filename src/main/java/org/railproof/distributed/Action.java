package org.railproof.distributed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

/**
 * A rule, or a part of one, before it has a name. Immutable. Of two effects on one variable the later counts.
 *
 * @param room what must hold for the effects to fit the model's bounded store
 */
public record Action(List<Expr> conditions, Map<Variable, Expr> effects, Expr room) {
    public static final Action NOTHING = new Action(List.of(), Map.of(), Exprs.TRUE);

    public static Action when(Expr... conditions) {
        return new Action(List.of(conditions), Map.of(), Exprs.TRUE);
    }

    public Action provided(Expr... more) {
        return and(when(more));
    }

    public Action needing(Expr space) {
        return new Action(conditions, effects, Exprs.and(room, space));
    }

    public Action set(Variable variable, Expr value) {
        return and(new Action(List.of(), Map.of(variable, value), Exprs.TRUE));
    }

    public Action set(Variable variable, int value) {
        return set(variable, variable.constant(value));
    }

    public Action set(Variable variable, String label) {
        return set(variable, variable.constant(label));
    }

    public Action set(Choice choice, String id) {
        return set(choice.variable(), id);
    }

    public Action clear(Choice choice) {
        return set(choice.variable(), Choice.NONE);
    }

    public Action raise(Variable flag) {
        return set(flag, Exprs.TRUE);
    }

    public Action lower(Variable flag) {
        return set(flag, Exprs.FALSE);
    }

    /** Both in one step. */
    public Action and(Action other) {
        List<Expr> allConditions = new ArrayList<>(conditions);
        allConditions.addAll(other.conditions);
        Map<Variable, Expr> allEffects = new LinkedHashMap<>(effects);
        allEffects.putAll(other.effects);
        return new Action(allConditions, allEffects, Exprs.and(room, other.room));
    }

    /** When the system takes this step, whether or not the model has room for it. */
    public Expr guard() {
        return Exprs.and(conditions);
    }

    public Rule named(String name, Rule.Kind kind, String description) {
        return new Rule(name, kind, description, provided(room).guard(), effects);
    }
}
