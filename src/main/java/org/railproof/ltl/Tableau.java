package org.railproof.ltl;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/**
 * Unfolds a set of obligations into the ways to meet them: what must hold now, and what is left for the next state.
 * Ways that another makes needless are dropped, as in Gastin and Oddoux, "Fast LTL to Büchi automata translation", 2001.
 */
final class Tableau {
    static final int LIMIT = 1000;

    /**
     * What one way leaves to the future.
     *
     * @param postponed the untils whose goal it puts off; no run may put one off for ever
     */
    record Rest(Set<Formula> obligations, Set<Formula> postponed) {
        static final Rest NOTHING = new Rest(Set.of(), Set.of());

        Rest with(Rest other) {
            return new Rest(union(obligations, other.obligations), union(postponed, other.postponed));
        }

        boolean isEasierThan(Rest other) {
            return other.obligations.containsAll(obligations)
                    && other.postponed.containsAll(postponed)
                    && !equals(other);
        }
    }

    private final Map<Formula, Map<Rest, Expr>> unfolded = new HashMap<>();

    /** Each way, with the condition on the present state under which it is open. */
    Map<Rest, Expr> ways(Set<Formula> obligations) {
        Map<Rest, Expr> ways = Map.of(Rest.NOTHING, Exprs.TRUE);
        for (Formula obligation : obligations) {
            ways = both(ways, unfold(obligation));
        }
        return ways;
    }

    /** A conjunction as the set of its parts. */
    static Set<Formula> obligations(Formula formula) {
        return formula instanceof Formula.And and
                ? union(obligations(and.left()), obligations(and.right()))
                : Set.of(formula);
    }

    private Map<Rest, Expr> unfold(Formula formula) {
        Map<Rest, Expr> ways = unfolded.get(formula);
        if (ways == null) {
            ways = unfoldAnew(formula);
            unfolded.put(formula, ways);
        }
        return ways;
    }

    private Map<Rest, Expr> unfoldAnew(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            return Map.of(Rest.NOTHING, atom.condition());
        } else if (formula instanceof Formula.And and) {
            return both(unfold(and.left()), unfold(and.right()));
        } else if (formula instanceof Formula.Or or) {
            return either(unfold(or.left()), unfold(or.right()));
        } else if (formula instanceof Formula.Next next) {
            return later(obligations(next.operand()), Set.of());
        } else if (formula instanceof Formula.Until until) {
            return either(unfold(until.goal()), both(unfold(until.meanwhile()), later(Set.of(until), Set.of(until))));
        }
        Formula.Release release = (Formula.Release) formula;
        return both(unfold(release.kept()), either(unfold(release.trigger()), later(Set.of(release), Set.of())));
    }

    private static Map<Rest, Expr> later(Set<Formula> obligations, Set<Formula> postponed) {
        return Map.of(new Rest(obligations, postponed), Exprs.TRUE);
    }

    private static Map<Rest, Expr> either(Map<Rest, Expr> left, Map<Rest, Expr> right) {
        Map<Rest, Expr> ways = new LinkedHashMap<>(left);
        right.forEach((rest, condition) -> add(ways, rest, condition));
        return needed(ways);
    }

    private static Map<Rest, Expr> both(Map<Rest, Expr> left, Map<Rest, Expr> right) {
        Map<Rest, Expr> ways = new LinkedHashMap<>();
        left.forEach((rest, condition) -> right.forEach(
                (otherRest, otherCondition) -> add(ways, rest.with(otherRest), Exprs.and(condition, otherCondition))));
        return needed(ways);
    }

    private static void add(Map<Rest, Expr> ways, Rest rest, Expr condition) {
        ways.merge(rest, condition, Exprs::or);
        if (ways.size() > LIMIT) {
            throw new FormulaTooLarge(LIMIT);
        }
    }

    /** Drops each way that is only open where an easier one is. */
    private static Map<Rest, Expr> needed(Map<Rest, Expr> ways) {
        Map<Rest, Expr> kept = new LinkedHashMap<>();
        ways.forEach((rest, condition) -> {
            List<Expr> easier = ways.entrySet().stream()
                    .filter(other -> other.getKey().isEasierThan(rest))
                    .map(Map.Entry::getValue)
                    .toList();
            if (!CaseSplit.refutes(Exprs.and(condition, Exprs.not(Exprs.or(easier))))) {
                kept.put(rest, condition);
            }
        });
        return kept;
    }

    private static Set<Formula> union(Set<Formula> left, Set<Formula> right) {
        Set<Formula> all = new LinkedHashSet<>(left);
        all.addAll(right);
        return all;
    }
}
