package org.railproof.engine.lemma;

import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.History;

/**
 * What it costs to keep a literal in a lemma's cube: at least 1. A cube that is short and made of common literals would
 * have been seen if it were reachable, so it makes both the safest guess and the strongest lemma.
 */
final class Costs {
    private static final double RARITY = 0.15;

    /** Each rule that can raise a literal is one more obligation. This is the price of all the rules. */
    private static final double ALL_RULES = 8;

    private final Machine machine;
    private final float[] costs;

    Costs(Machine machine, History history) {
        this.machine = machine;
        costs = new float[2 * machine.variableCount() + 2];
        for (int literal = 2; literal < costs.length; literal++) {
            double rarity = -Math.log(Math.max(history.frequency(literal), 1e-6));
            double rules = machine.raisers(literal).length / (machine.moves().size() + 16.0);
            costs[literal] = (float) (1 + RARITY * rarity + ALL_RULES * rules);
        }
    }

    float of(int literal) {
        return machine.isInput(Net.node(literal)) ? 0 : costs[literal];
    }
}
