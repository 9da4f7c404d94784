package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.railproof.bits.BitModel;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.lemma.LoopAbstraction.Suspect;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Sighting;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.Terms;

/**
 * Argues that a trapped loop cannot exist. Where the {@link LoopAbstraction} still allows one, it looks for a rule of
 * it that the samples never show enabled under the loop's constants, and conjectures that as a fact.
 */
final class LoopSearch {
    private static final int WIDEST_CONDITION = 1024;
    private static final int MOST_DOUBTS = 16;
    private static final long FIRST_EFFORT = 8;

    private final Model model;
    private final BitModel bits;
    private final Machine machine;
    private final LemmaSearch search;
    private final Samples samples;
    private final Runnable checkpoint;
    private final List<Expr> conditions = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();

    /** A fact is proposed for a rule once only, so the search ends whatever becomes of it. */
    private final Set<List<Object>> proposed = new HashSet<>();

    private final List<Doubt> doubts = new ArrayList<>();

    private record Fact(int rule, Expr formula, Conjecture conjecture) {}

    /** Rules that no fact keeps from looping, and a state from which they might. */
    record Doubt(List<Integer> rules, Sighting start) {}

    LoopSearch(Model model, BitModel bits, Claim.NoLoop claim, LemmaSearch search, Runnable checkpoint) {
        this.model = model;
        this.bits = bits;
        this.search = search;
        this.checkpoint = checkpoint;
        machine = search.machine();
        samples = search.samples();
        model.rules()
                .forEach(rule -> conditions.add(simplified(
                        Exprs.and(rule.guard(), claim.trapped(), LoopAbstraction.after(rule, claim.trapped())))));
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

    /** Conjectures facts until they leave no loop, but for the doubts. Facts that were refuted are replaced. */
    void argue(List<Expr> invariants) {
        facts.removeIf(fact -> !search.conjectures().survivesSamples(fact.conjecture));
        doubts.clear();
        LoopAbstraction abstraction = new LoopAbstraction(model, checkpoint);
        for (int rule = 0; rule < conditions.size(); rule++) {
            abstraction.require(rule, narrowed(rule));
            if (!conditions.get(rule).isFalse()) {
                abstraction.require(rule, effects(model.rules().get(rule)));
            }
        }
        facts.forEach(fact -> abstraction.require(fact.rule, fact.formula));
        invariants.forEach(abstraction::assume);
        // Easy rules first: each one that goes makes the others easier.
        int[] left = IntStream.range(0, conditions.size()).toArray();
        for (long effort = FIRST_EFFORT; left.length > 0 && doubts.size() < MOST_DOUBTS; ) {
            for (int rule : left) {
                question(rule, abstraction, effort);
            }
            int[] still = IntStream.of(left)
                    .filter(rule -> !abstraction.isExcluded(rule))
                    .toArray();
            effort *= still.length > 0.9 * left.length ? 2 : 1;
            left = still;
        }
    }

    private void question(int rule, LoopAbstraction abstraction, long effort) {
        while (!abstraction.isExcluded(rule) && doubts.size() < MOST_DOUBTS) {
            Optional<Suspect> suspect = abstraction.suspectWith(rule, effort);
            if (suspect.isEmpty()) {
                return;
            }
            if (!refute(suspect.get(), abstraction)) {
                // The argument has failed. It goes on only to find more places where a real loop may be.
                abstraction.exclude(rule);
            }
        }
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

    private boolean refute(Suspect suspect, LoopAbstraction abstraction) {
        List<Expr> constants = new ArrayList<>(suspect.constants());
        constants.sort(Comparator.comparingDouble(this::frequency));
        Sighting start = new Sighting(0, 1);
        List<Expr> best = null;
        int culprit = -1;
        for (int rule : suspect.rules()) {
            Optional<Sighting> sighting = find(rule, constants);
            if (sighting.isPresent()) {
                start = sighting.get();
                continue;
            }
            List<Expr> needed = fewest(rule, constants);
            if (best == null || needed.size() < best.size()) {
                best = needed;
                culprit = rule;
            }
            if (needed.size() <= 1) {
                break;
            }
        }
        if (best == null) {
            doubts.add(new Doubt(suspect.rules(), start));
            return false;
        }
        Expr formula = Exprs.or(best.stream().map(Exprs::not).toList());
        if (!proposed.add(List.of(culprit, formula))) {
            doubts.add(new Doubt(suspect.rules(), start));
            return false;
        }
        Conjecture conjecture = search.conjectures()
                .suppose(bits.lower(Exprs.implies(conditions.get(culprit), formula)), Scope.CONSEQUENCE);
        search.ledger().activate(conjecture);
        facts.add(new Fact(culprit, formula, conjecture));
        abstraction.require(culprit, formula);
        return true;
    }

    private double frequency(Expr constant) {
        int literal = literal(constant);
        return machine.isVariable(Net.node(literal)) ? samples.history().frequency(literal) : 0.5;
    }

    /** A few of the constants that no sample shows together with the rule's condition. */
    private List<Expr> fewest(int rule, List<Expr> constants) {
        List<Expr> needed = new ArrayList<>();
        for (Optional<Sighting> spoiler = find(rule, needed); spoiler.isPresent(); spoiler = find(rule, needed)) {
            Sighting sample = spoiler.get();
            needed.add(constants.stream()
                    .filter(constant -> !samples.holdsAt(literal(constant), sample))
                    .findFirst()
                    .orElseThrow());
        }
        for (int i = needed.size() - 2; i >= 0; i--) {
            Expr tried = needed.remove(i);
            if (find(rule, needed).isPresent()) {
                needed.add(i, tried);
            }
        }
        return needed;
    }

    private Optional<Sighting> find(int rule, List<Expr> constants) {
        int[] condition = machine.net().conjuncts(literal(conditions.get(rule)));
        return samples.find(
                IntStream.concat(IntStream.of(condition), constants.stream().mapToInt(this::literal))
                        .toArray());
    }

    private int literal(Expr formula) {
        return machine.literal(bits.lower(formula));
    }

    List<Doubt> doubts() {
        return doubts;
    }

    List<Conjecture> conjectures() {
        return facts.stream().map(Fact::conjecture).toList();
    }

    /** For each rule's name, what the checker needs to repeat the argument. */
    Map<String, List<Expr>> factsByRule() {
        Map<String, List<Expr>> byRule = new LinkedHashMap<>();
        for (int rule = 0; rule < conditions.size(); rule++) {
            byRule.put(model.rules().get(rule).name(), new ArrayList<>(List.of(narrowed(rule))));
        }
        facts.forEach(
                fact -> byRule.computeIfAbsent(model.rules().get(fact.rule).name(), key -> new ArrayList<>())
                        .add(fact.formula));
        return byRule;
    }
}
