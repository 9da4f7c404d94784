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
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * Checks {@link Proof.Settling}. Suppose a trapped loop, take any one state of it, and note which rules it uses. An
 * atom has that state's value all round the loop, unless a used rule can raise it and a used rule can lower it. Each
 * used rule needs its guard and its facts somewhere in the loop. If no state and no set of rules meet these
 * conditions, there is no such loop.
 */
final class SettlingCheck {
    private final Context context;
    private final Model model;
    private final Property property;
    private final Claim.NoLoop claim;
    private final Map<String, Expr> used = new LinkedHashMap<>();
    private final Map<Variable, List<Rule>> writers = new HashMap<>();
    private final Map<Expr, Expr> relaxed = new HashMap<>();

    SettlingCheck(Context context, Property property, Claim.NoLoop claim) {
        this.context = context;
        this.model = context.model();
        this.property = property;
        this.claim = claim;
        String prefix = FreshNames.prefix(model) + "used_";
        for (Rule rule : model.rules()) {
            used.put(rule.name(), new Variable(prefix + rule.name(), Type.bool(), Variable.Role.INPUT).now());
            for (Variable written : rule.effects().keySet()) {
                writers.computeIfAbsent(written, key -> new ArrayList<>()).add(rule);
            }
        }
    }

    void check(Map<String, List<Expr>> facts) {
        for (String name : facts.keySet()) {
            if (model.rule(name).isEmpty()) {
                throw new EvidenceException("the proof has facts about " + name + ", which is no rule of the model");
            }
        }
        context.requireScope(facts.values().stream().flatMap(List::stream).toList(), variable -> true);
        List<Expr> loop = new ArrayList<>(List.of(claim.trapped(), or(used.values())));
        claim.recurring().forEach(formula -> loop.add(somewhere(formula)));
        try (Prover prover = context.provers().assuming(context.invariants())) {
            for (Rule rule : model.rules()) {
                List<Expr> own = facts.getOrDefault(rule.name(), List.of());
                Expr inLoop = and(rule.guard(), claim.trapped(), after(rule, claim.trapped()));
                prover.require(inLoop, clauses(own), "before rule " + rule.name());
                loop.add(implies(used(rule), and(somewhere(and(inLoop, and(own))), effectsShow(rule))));
            }
        }
        try (Prover prover = context.provers().assuming(List.of())) {
            List<Clause> noLoop = Clause.of(Exprs.FALSE, Clause.Origin.named("the argument for " + property.name()));
            prover.require(and(loop), noLoop, "to show that no set of rules can keep each other going");
        }
    }

    private static List<Clause> clauses(List<Expr> facts) {
        return facts.stream()
                .flatMap(fact -> Clause.of(fact, place -> new EvidenceException("the fact", fact, place)).stream())
                .toList();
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
    private Expr somewhere(Expr formula) {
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

    private Expr used(Rule rule) {
        return used.getOrDefault(rule.name(), Exprs.TRUE);
    }

    private static Expr after(Rule rule, Expr formula) {
        return Terms.rewriter(leaf -> rule.valueAfter(leaf.variable())).apply(formula);
    }
}
