package org.railproof.twophase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railproof.distributed.Action;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

/** Adds rules to the model, and keeps what the properties and the rules for lost messages need to know of them. */
final class Rulebook {
    private final ModelBuilder model;
    private final Variable lost;
    private final Map<Expr, List<Expr>> matches = new HashMap<>();
    private final List<Expr> unprompted = new ArrayList<>();
    private final List<Overflow> overflows = new ArrayList<>();

    /** The step is due, and would send into a full slot. */
    record Overflow(Expr condition, String step) {}

    Rulebook(ModelBuilder model, Variable lost) {
        this.model = model;
        this.lost = lost;
    }

    /** A step that needs no message. */
    void act(String name, Rule.Kind kind, Action action, String description) {
        unprompted.add(action.guard());
        add(name, kind, action, description);
    }

    /** A step that takes a message from the head of a queue. */
    void handle(String name, Action take, Action response, String description) {
        matches.computeIfAbsent(take.guard(), key -> new ArrayList<>()).add(response.guard());
        add(name, Rule.Kind.REACTION, take.and(response), description);
    }

    /** The step that discards a message when none of the rules added so far handles it. */
    void discard(String name, Action take, String description) {
        Expr handled = Exprs.or(matches.getOrDefault(take.guard(), List.of()));
        add(name, Rule.Kind.REACTION, take.provided(Exprs.not(handled)).raise(lost), description);
    }

    private void add(String name, Rule.Kind kind, Action action, String description) {
        if (action.guard().isFalse()) {
            return;
        }
        model.rule(action.named(name, kind, description));
        if (!action.room().isTrue()) {
            overflows.add(new Overflow(Exprs.and(action.guard(), Exprs.not(action.room())), description));
        }
    }

    /** The guards of the steps that need no message. */
    List<Expr> unprompted() {
        return unprompted;
    }

    List<Overflow> overflows() {
        return overflows;
    }
}
