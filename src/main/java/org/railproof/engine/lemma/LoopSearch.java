package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.railproof.bits.BitModel;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.lemma.LoopArgument.Fact;
import org.railproof.engine.lemma.LoopArgument.Suspect;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Sighting;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/**
 * Finds the facts of a {@link LoopArgument} in the samples: it looks for a rule of the suspect that they never show
 * enabled under the loop's constants, and conjectures that.
 */
final class LoopSearch {
    private static final int MOST_DOUBTS = 16;

    private final LoopArgument argument;
    private final BitModel bits;
    private final Machine machine;
    private final LemmaSearch search;
    private final Samples samples;
    private final Map<Fact, Conjecture> guesses = new LinkedHashMap<>();

    /** A fact is proposed once only, so the search ends whatever becomes of it. */
    private final Set<Fact> proposed = new HashSet<>();

    private final List<Doubt> doubts = new ArrayList<>();

    /** Rules that no fact keeps from looping, and a state from which they might. */
    record Doubt(List<Integer> rules, Sighting start) {}

    LoopSearch(LoopArgument argument, BitModel bits, LemmaSearch search) {
        this.argument = argument;
        this.bits = bits;
        this.search = search;
        machine = search.machine();
        samples = search.samples();
    }

    /** Conjectures facts until they leave no loop, and returns the doubts if they do. Refuted facts are replaced. */
    List<Doubt> argue(List<Expr> invariants) {
        for (Map.Entry<Fact, Conjecture> guess : List.copyOf(guesses.entrySet())) {
            if (!search.conjectures().survivesSamples(guess.getValue())) {
                argument.retract(guess.getKey());
                guesses.remove(guess.getKey());
            }
        }
        doubts.clear();
        argument.argue(invariants, this::refute, MOST_DOUBTS);
        return doubts;
    }

    private List<Fact> refute(Suspect suspect) {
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
        Fact fact = best == null
                ? null
                : new Fact(culprit, Exprs.or(best.stream().map(Exprs::not).toList()));
        if (fact == null || !proposed.add(fact)) {
            doubts.add(new Doubt(suspect.rules(), start));
            return List.of();
        }
        Conjecture conjecture = search.conjectures()
                .suppose(bits.lower(Exprs.implies(argument.condition(culprit), fact.formula())), Scope.CONSEQUENCE);
        search.ledger().activate(conjecture);
        guesses.put(fact, conjecture);
        return List.of(fact);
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
        int[] condition = machine.net().conjuncts(literal(argument.condition(rule)));
        return samples.find(
                IntStream.concat(IntStream.of(condition), constants.stream().mapToInt(this::literal))
                        .toArray());
    }

    private int literal(Expr formula) {
        return machine.literal(bits.lower(formula));
    }

    List<Conjecture> conjectures() {
        return List.copyOf(guesses.values());
    }
}
