package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.railproof.evidence.Proof;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.Terms;

/**
 * Builds a {@link Proof.Settling}. Where the {@link LoopAbstraction} still allows a loop, an engine is asked for a fact
 * against it.
 */
public final class LoopArgument {
    private static final int WIDEST_CONDITION = 1024;
    private static final long FIRST_EFFORT = 8;

    private final Model model;
    private final Claim.NoLoop claim;
    private final Runnable checkpoint;
    private final List<Expr> conditions = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();

    /** The formula holds whenever the rule at this index fires inside a loop. */
    public record Fact(int rule, Expr formula) {}

    /** Rules that might form a loop, by index, and the atoms' literals that they need to hold all round it. */
    public record Suspect(List<Integer> rules, List<Expr> constants) {}

    public LoopArgument(Model model, Claim.NoLoop claim, Runnable checkpoint) {
        this.model = model;
        this.claim = claim;
        this.checkpoint = checkpoint;
        for (Rule rule : model.rules()) {
            conditions.add(
                    simplified(Exprs.and(rule.guard(), claim.trapped(), LoopAbstraction.after(rule, claim.trapped()))));
        }
    }

    /** Puts a conjunction's own literals into its other parts: the abstraction reads each part in a state of its own. */
    private static Expr simplified(Expr condition) {
        List<Expr> parts = Terms.conjuncts(condition);
        Map<Expr, Expr> known = new HashMap<>();
        for (Expr part : parts) {
            Expr core = part.op() == Expr.Op.NOT ? part.arg(0) : part;
            if (core.op() == Expr.Op.VARIABLE) {
                known.put(core, Exprs.bool(core.equals(part)));
            }
        }
        var substitute = Terms.rewriter(leaf -> known.getOrDefault(leaf, leaf));
        List<Expr> rewritten = parts.stream()
                .map(part -> known.containsKey(part.op() == Expr.Op.NOT ? part.arg(0) : part)
                        ? part
                        : substitute.apply(part))
                .toList();
        Expr result = Exprs.and(rewritten);
        return rewritten.equals(parts) ? result : simplified(result);
    }

    /** What holds when the rule fires inside a loop. */
    public Expr condition(int rule) {
        return conditions.get(rule);
    }

    /**
     * Gathers facts until they leave no loop, and tells whether they do.
     *
     * @param against gives new facts that rule a suspect out, or none if it finds none
     * @param mostFailures how many suspects may go unanswered before the rest are left alone
     */
    public boolean argue(List<Expr> invariants, Function<Suspect, List<Fact>> against, int mostFailures) {
        LoopAbstraction abstraction = abstraction(invariants);
        int failures = 0;
        // Easy rules first: each one that goes makes the others easier.
        int[] left = IntStream.range(0, conditions.size()).toArray();
        for (long effort = FIRST_EFFORT; left.length > 0; ) {
            for (int rule : left) {
                if (!question(rule, abstraction, effort, against) && ++failures == mostFailures) {
                    return false;
                }
            }
            int[] still = IntStream.of(left)
                    .filter(rule -> !abstraction.isExcluded(rule))
                    .toArray();
            effort *= still.length > 0.9 * left.length ? 2 : 1;
            left = still;
        }
        return failures == 0;
    }

    private LoopAbstraction abstraction(List<Expr> invariants) {
        LoopAbstraction abstraction = new LoopAbstraction(model, checkpoint);
        for (int rule = 0; rule < conditions.size(); rule++) {
            abstraction.require(rule, narrowed(rule));
            if (!conditions.get(rule).isFalse()) {
                abstraction.require(rule, effects(model.rules().get(rule)));
                for (Expr recurring : claim.recurring()) {
                    abstraction.require(rule, recurring);
                }
            }
        }
        facts.forEach(fact -> abstraction.require(fact.rule, fact.formula));
        invariants.forEach(abstraction::assume);
        return abstraction;
    }

    /** Answers the suspects with this rule while the effort lasts; false if one has no answer. */
    private boolean question(
            int rule, LoopAbstraction abstraction, long effort, Function<Suspect, List<Fact>> against) {
        while (!abstraction.isExcluded(rule)) {
            Optional<Suspect> suspect = abstraction.suspectWith(rule, effort);
            if (suspect.isEmpty()) {
                break;
            }
            List<Fact> found = against.apply(suspect.get());
            if (found.isEmpty()) {
                // The argument has failed. It goes on only to find more places where a real loop may be.
                abstraction.exclude(rule);
                return false;
            }
            facts.addAll(found);
            found.forEach(fact -> abstraction.require(fact.rule, fact.formula));
        }
        return true;
    }

    /** The rule's condition or, where that reads the whole model, the parts of it that are not its guard's. */
    private Expr narrowed(int rule) {
        List<Expr> parts = Terms.conjuncts(conditions.get(rule));
        if (parts.size() <= WIDEST_CONDITION) {
            return conditions.get(rule);
        }
        Set<Expr> guard = new HashSet<>(Terms.conjuncts(model.rules().get(rule).guard()));
        return Exprs.and(parts.stream().filter(part -> !guard.contains(part)).toList());
    }

    private static Expr effects(Rule rule) {
        List<Expr> shown = new ArrayList<>();
        rule.effects().forEach((variable, value) -> {
            if (variable.isBool() && value.isConstant()) {
                shown.add(Exprs.eq(variable.now(), value));
            }
        });
        return Exprs.and(shown);
    }

    /** Takes back a fact that has turned out false. */
    void retract(Fact fact) {
        facts.remove(fact);
    }

    /** The proof, once the argument has succeeded and the invariants behind its facts are handed in. */
    public Proof.Settling proof(String property) {
        Map<String, List<Expr>> byRule = new LinkedHashMap<>();
        for (int rule = 0; rule < conditions.size(); rule++) {
            byRule.put(model.rules().get(rule).name(), new ArrayList<>(List.of(narrowed(rule))));
        }
        for (Fact fact : facts) {
            Objects.requireNonNull(byRule.get(model.rules().get(fact.rule).name()))
                    .add(fact.formula);
        }
        return new Proof.Settling(property, byRule);
    }
}
