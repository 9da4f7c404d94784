package org.railproof.evidence;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * What any loop that violates a liveness property implies, as formulas over one state of the loop and the set of rules
 * that it uses. An atom has that state's value all round the loop, unless a used rule can raise it and a used rule can
 * lower it. Each used rule needs its guard somewhere in the loop. Not thread-safe.
 */
final class LoopRelaxation {
    private final Model model;
    private final Claim.NoLoop claim;
    private final Map<String, Expr> used = new LinkedHashMap<>();
    private final Map<Variable, List<Rule>> writers = new HashMap<>();
    private final Map<Expr, Expr> relaxed = new HashMap<>();

    LoopRelaxation(Model model, Claim.NoLoop claim) {
        this.model = model;
        this.claim = claim;
        String prefix = FreshNames.prefix(model) + "used_";
        for (Rule rule : model.rules()) {
            used.put(rule.name(), new Variable(prefix + rule.name(), Type.bool(), Variable.Role.INPUT).now());
            for (Variable written : rule.effects().keySet()) {
                writers.computeIfAbsent(written, key -> new ArrayList<>()).add(rule);
            }
        }
    }

    /** If this cannot be satisfied, there is no loop. */
    Expr loop() {
        List<Expr> parts = new ArrayList<>(List.of(claim.trapped(), or(used.values())));
        claim.recurring().forEach(formula -> parts.add(somewhere(formula)));
        for (Rule rule : model.rules()) {
            parts.add(implies(used(rule), and(somewhere(condition(rule)), effectsShow(rule))));
        }
        return and(parts);
    }

    /** Holds whenever the rule fires inside the loop. */
    Expr condition(Rule rule) {
        return and(rule.guard(), claim.trapped(), after(rule, claim.trapped()));
    }

    /** A Boolean variable has, somewhere in the loop, the value that the rule gives it. */
    private Expr effectsShow(Rule rule) {
        List<Expr> parts = new ArrayList<>();
        rule.effects().forEach((variable, value) -> {
            if (variable.isBool()) {
                parts.add(or(
                        and(somewhere(value), somewhere(variable.now())),
                        and(somewhere(not(value)), somewhere(not(variable.now())))));
            }
        });
        return and(parts);
    }

    /** A condition on the chosen state and the used rules that is met if the formula holds anywhere in the loop. */
    Expr somewhere(Expr formula) {
        Expr known = relaxed.get(formula);
        if (known == null) {
            known = relax(formula);
            relaxed.put(formula, known);
        }
        return known;
    }

    private Expr relax(Expr formula) {
        boolean negated = formula.op() == Expr.Op.NOT;
        Expr core = negated ? formula.arg(0) : formula;
        if (core.op() == Expr.Op.AND || core.op() == Expr.Op.OR) {
            List<Expr> parts = core.args().stream()
                    .map(arg -> somewhere(negated ? not(arg) : arg))
                    .toList();
            return (core.op() == Expr.Op.AND) != negated ? and(parts) : or(parts);
        }
        return or(formula, changes(core));
    }

    /** Is met if the atom takes both values in the loop. */
    private Expr changes(Expr atom) {
        Set<Rule> rules = new LinkedHashSet<>();
        for (Variable variable : Terms.variables(atom)) {
            if (variable.isInput()) {
                return Exprs.TRUE;
            }
            rules.addAll(writers.getOrDefault(variable, List.of()));
        }
        List<Expr> raising = new ArrayList<>();
        List<Expr> lowering = new ArrayList<>();
        for (Rule rule : rules) {
            Expr value = after(rule, atom);
            raising.add(and(not(atom), value).isFalse() ? Exprs.FALSE : used(rule));
            lowering.add(and(atom, not(value)).isFalse() ? Exprs.FALSE : used(rule));
        }
        return and(or(raising), or(lowering));
    }

    /** A fresh Boolean variable: the rule fires in the loop. */
    Expr used(Rule rule) {
        return used.getOrDefault(rule.name(), Exprs.TRUE);
    }

    private static Expr after(Rule rule, Expr formula) {
        return Terms.rewriter(leaf -> rule.valueAfter(leaf.variable())).apply(formula);
    }
}
