package org.railproof.twophase;

import java.util.OptionalInt;
import java.util.Set;

/**
 * The version of the protocol that is modelled.
 *
 * @param queuePlaces the size of an {@link ArrayQueue} for each node; without it, nodes have a {@link SlotQueue}
 */
record Protocol(Granularity granularity, Set<Flaw> flaws, OptionalInt queuePlaces) {

    boolean isExact() {
        return granularity == Granularity.EXACT;
    }

    boolean has(Flaw flaw) {
        return flaws.contains(flaw);
    }
}
