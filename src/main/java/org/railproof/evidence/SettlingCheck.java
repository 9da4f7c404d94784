package org.railproof.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Property;
import org.railproof.model.Rule;

/** Checks {@link Proof.Settling}: the facts are true, and with them the {@link LoopRelaxation} has no solution. */
final class SettlingCheck {
    private final Context context;
    private final Property property;
    private final LoopRelaxation relaxation;

    SettlingCheck(Context context, Property property, Claim.NoLoop claim) {
        this.context = context;
        this.property = property;
        this.relaxation = new LoopRelaxation(context.model(), claim);
    }

    void check(Map<String, List<Expr>> facts) {
        for (String name : facts.keySet()) {
            if (context.model().rule(name).isEmpty()) {
                throw new EvidenceException("the proof has facts about " + name + ", which is no rule of the model");
            }
        }
        context.requireScope(facts.values().stream().flatMap(List::stream).toList(), variable -> true);
        List<Expr> loop = new ArrayList<>(List.of(relaxation.loop()));
        try (Prover prover = context.provers().assuming(context.invariants())) {
            for (Rule rule : context.model().rules()) {
                List<Expr> own = facts.getOrDefault(rule.name(), List.of());
                Expr condition = relaxation.condition(rule);
                prover.require(condition, clauses(own), "before rule " + rule.name());
                loop.add(Exprs.implies(
                        relaxation.used(rule), relaxation.somewhere(Exprs.and(condition, Exprs.and(own)))));
            }
        }
        // The loop's chosen state is reachable. Other invariants would only slow the check.
        List<Clause> assumed = new ArrayList<>(context.invariants());
        assumed.removeIf(invariant -> !isShortAndPlain(invariant));
        Clause.Origin origin = Clause.Origin.named("the argument for " + property.name());
        loop.forEach(part -> assumed.addAll(Clause.of(part, origin)));
        try (Prover prover = context.provers().assuming(assumed)) {
            prover.learn(context.model().rules().stream()
                    .map(rule -> Exprs.not(relaxation.used(rule)))
                    .toList());
            prover.require(
                    Exprs.TRUE,
                    Clause.of(Exprs.FALSE, origin),
                    "to show that no set of rules can keep each other going");
        }
    }

    private static boolean isShortAndPlain(Clause clause) {
        return clause.literals().size() <= 2
                && clause.literals().stream()
                        .map(literal -> literal.op() == Expr.Op.NOT ? literal.arg(0) : literal)
                        .allMatch(core -> core.op() == Expr.Op.VARIABLE);
    }

    private static List<Clause> clauses(List<Expr> facts) {
        return facts.stream()
                .flatMap(fact -> Clause.of(fact, place -> new EvidenceException("the fact", fact, place)).stream())
                .toList();
    }
}
