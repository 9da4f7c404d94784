package org.railproof.evidence;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.model.Expr;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

/**
 * Tells which formulas a rule might turn from true to false. A formula is safe from a rule that writes none of its
 * variables, and from one that only raises a variable that it reads unnegated, or lowers one that it reads negated.
 *
 * @param <T> what stands for a formula
 */
final class Threats<T> {
    private final Expr.Op watched;
    private final Map<Variable, List<T>> byRising = new HashMap<>();
    private final Map<Variable, List<T>> byFalling = new HashMap<>();

    /** What a formula fears of a term in it. */
    private enum Fear {
        FALLING,
        RISING,
        BOTH;

        Fear opposite() {
            return this == BOTH ? BOTH : this == RISING ? FALLING : RISING;
        }
    }

    private record Occurrence(Expr term, Fear fear) {}

    /** Only leaves of the watched kind, {@code VARIABLE} or {@code NEXT}, change with a rule. */
    Threats(Expr.Op watched) {
        this.watched = watched;
    }

    void add(Expr formula, T item) {
        visit(formula, Fear.FALLING, item, new HashSet<>());
    }

    private void visit(Expr term, Fear fear, T item, Set<Occurrence> seen) {
        if (!seen.add(new Occurrence(term, fear))) {
            return;
        }
        if (term.op() == watched && fear != Fear.FALLING) {
            byRising.computeIfAbsent(term.variable(), key -> new ArrayList<>()).add(item);
        }
        if (term.op() == watched && fear != Fear.RISING) {
            byFalling.computeIfAbsent(term.variable(), key -> new ArrayList<>()).add(item);
        }
        Fear ofArguments =
                switch (term.op()) {
                    case AND, OR -> fear;
                    case NOT -> fear.opposite();
                    default -> Fear.BOTH;
                };
        for (Expr arg : term.args()) {
            visit(arg, ofArguments, item, seen);
        }
    }

    Set<T> from(Rule rule) {
        Set<T> threatened = new LinkedHashSet<>();
        rule.effects().forEach((variable, value) -> {
            if (!value.isFalse()) {
                threatened.addAll(byRising.getOrDefault(variable, List.of()));
            }
            if (!value.isTrue()) {
                threatened.addAll(byFalling.getOrDefault(variable, List.of()));
            }
        });
        return threatened;
    }
}
