package org.railproof.evidence;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.Interpreter;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/**
 * A guard of many conjuncts, such as "no relay is about to switch", followed along a run. A conjunct that was seen to
 * hold is evaluated again only after a step that threatens it.
 */
final class WideGuard {
    private final List<Expr> conjuncts;
    private final Threats<Integer> threats = new Threats<>(Expr.Op.VARIABLE);
    private final Map<String, BitSet> threatenedByRule = new HashMap<>();
    private final BitSet readingInputs = new BitSet();
    private final BitSet doubtful = new BitSet();

    WideGuard(Expr guard) {
        conjuncts = Terms.conjuncts(guard);
        for (int i = 0; i < conjuncts.size(); i++) {
            threats.add(conjuncts.get(i), i);
            readingInputs.set(i, Terms.variables(conjuncts.get(i)).stream().anyMatch(Variable::isInput));
        }
        startRun();
    }

    void startRun() {
        doubtful.set(0, conjuncts.size());
    }

    /** Must hear of every step of the run. */
    void fired(Rule rule) {
        doubtful.or(threatenedByRule.computeIfAbsent(rule.name(), name -> {
            BitSet threatened = new BitSet();
            threats.from(rule).forEach(threatened::set);
            return threatened;
        }));
    }

    boolean holds(Interpreter interpreter, State state) {
        doubtful.or(readingInputs);
        for (int i = doubtful.nextSetBit(0); i >= 0; i = doubtful.nextSetBit(i + 1)) {
            if (!interpreter.holds(conjuncts.get(i), state)) {
                return false;
            }
        }
        doubtful.clear();
        return true;
    }
}
