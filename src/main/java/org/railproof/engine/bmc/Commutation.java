package org.railproof.engine.bmc;

import static org.railproof.solver.Circuit.FALSE;
import static org.railproof.solver.Circuit.not;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.solver.Circuit;

/**
 * Of the runs that differ only in the order of independent rules, keeps the first in the order of the rules. They all
 * have one length and one last state, so no trace is lost. A rule is asleep, and may not fire, if it could have been
 * swapped back past a later rule (Kahlon, Wang and Gupta, "Monotonic partial order reduction", 2009).
 */
final class Commutation {
    /** Beyond this many, working out the pairs would cost more than the pruning saves. */
    private static final int MOST_RULES = 1500;

    /** For each rule, those that write what it uses or use what it writes, and itself. */
    private final List<BitSet> dependent = new ArrayList<>();

    private final int[] asleep;

    Commutation(Model model) {
        List<Rule> rules = model.rules().size() > MOST_RULES ? List.of() : model.rules();
        List<BitSet> written = rules.stream()
                .map(rule -> indices(model, rule.effects().keySet().stream().map(variable -> variable.now())))
                .toList();
        List<BitSet> used = new ArrayList<>();
        for (Rule rule : rules) {
            BitSet read = indices(model, Stream.concat(Stream.of(rule.guard()), rule.effects().values().stream()));
            read.or(written.get(used.size()));
            used.add(read);
        }
        for (int rule = 0; rule < rules.size(); rule++) {
            BitSet others = new BitSet();
            for (int other = 0; other < rules.size(); other++) {
                others.set(
                        other,
                        other == rule
                                || written.get(rule).intersects(used.get(other))
                                || written.get(other).intersects(used.get(rule)));
            }
            dependent.add(others);
        }
        asleep = new int[rules.size()];
    }

    private static BitSet indices(Model model, Stream<Expr> roots) {
        BitSet found = new BitSet();
        for (Expr term : Terms.bottomUp(roots.toList())) {
            if (term.op() == Expr.Op.VARIABLE) {
                found.set(model.indexOf(term.variable()));
            }
        }
        return found;
    }

    /** Restricts the next step. Claims about that step must be judged first: a swap would change which step is last. */
    void prune(Unrolling unrolling) {
        Firing step = unrolling.nextStep();
        Circuit circuit = unrolling.circuit;
        for (int rule = 0; rule < asleep.length; rule++) {
            unrolling.solver.add(not(asleep[rule]), not(step.fires(rule)));
            int overtaken = circuit.or(asleep[rule], step.firesAfter(rule));
            if (overtaken == FALSE || dependent.get(rule).cardinality() == asleep.length) {
                continue;
            }
            int woken = circuit.or(dependent.get(rule).stream().map(step::fires).toArray());
            asleep[rule] = circuit.and(overtaken, not(woken));
        }
    }
}
