package org.railproof.engine.sim;

import java.util.BitSet;
import java.util.Optional;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;

/**
 * Follows up the values that a variable has had, but never in traffic. A fault can allow something at one moment only,
 * such as the very first event, and all that comes after it would stay unseen.
 */
public final class Oddities {
    /** Each costs about as much as the first exploration. */
    private static final int MOST_FOLLOWED = 16;

    private final Simulator simulator;
    private final Samples samples;
    private final Explorer explorer;
    private final BitSet followed = new BitSet();

    public Oddities(Simulator simulator, Samples samples, Explorer explorer) {
        this.samples = samples;
        this.simulator = simulator;
        this.explorer = explorer;
    }

    /** Takes all lanes to each new oddity in turn, and explores from there. */
    public void follow() {
        Machine machine = simulator.machine();
        for (int node = 1; node <= machine.variableCount() && mayFollow(); node++) {
            int departure = Net.literal(node, !machine.initialValue(node));
            boolean local = !machine.isHub(node) && !machine.isInput(node);
            if (local
                    && !followed.get(node)
                    && simulator.tasksThatRaised(departure).isEmpty()) {
                Optional<Sighting> oddity = samples.find(new int[] {departure});
                if (oddity.isPresent()) {
                    followed.set(node);
                    simulator.copy(oddity.get(), -1L);
                    simulator.settle(-1L);
                    explorer.exploreFromHere();
                }
            }
        }
    }

    private boolean mayFollow() {
        return explorer.errandCount() > 0 && explorer.hasRoom() && followed.cardinality() < MOST_FOLLOWED;
    }
}
