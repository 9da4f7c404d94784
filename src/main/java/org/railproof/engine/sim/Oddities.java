package org.railproof.engine.sim;

import java.util.BitSet;
import java.util.Optional;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/**
 * Follows up the values that a variable has had, but never in traffic. A fault can allow something at one moment only,
 * such as the very first event, and all that comes after it would stay unseen.
 */
public final class Oddities {
    /** Each costs about as much as the first exploration. */
    private static final int MOST_FOLLOWED = 16;

    private final Simulator simulator;
    private final Explorer explorer;
    private final BitSet followed = new BitSet();

    public Oddities(Simulator simulator, Explorer explorer) {
        this.simulator = simulator;
        this.explorer = explorer;
    }

    /** Takes all lanes to each new oddity in turn, and explores from there. */
    public void follow() {
        Machine machine = simulator.machine();
        Samples samples = new Samples(machine.net(), simulator.history());
        for (int node = 1; node <= machine.variableCount() && mayFollow(); node++) {
            int departure = Net.literal(node, !machine.initialValue(node));
            boolean local = !machine.isHub(node) && !machine.isInput(node);
            if (local
                    && !followed.get(node)
                    && simulator.tasksThatRaised(departure).isEmpty()) {
                Optional<Sighting> oddity = samples.find(new int[] {departure});
                if (oddity.isPresent()) {
                    followed.set(node);
                    retrace(oddity.get());
                    explorer.exploreFromHere();
                }
            }
        }
    }

    private boolean mayFollow() {
        return explorer.errandCount() > 0 && explorer.hasRoom() && followed.cardinality() < MOST_FOLLOWED;
    }

    /** A lane can only go back to its own past, so the others make its moves again. */
    private void retrace(Sighting sighting) {
        History history = simulator.history();
        IntList backwards = history.momentsBackFrom(sighting.time(), sighting.firstLane());
        simulator.returnTo(0, -1L);
        while (!backwards.isEmpty()) {
            int move = history.moveAt(backwards.pop());
            if (move >= 0) {
                simulator.fire(move, -1L);
            }
        }
        simulator.settle(-1L);
    }
}
