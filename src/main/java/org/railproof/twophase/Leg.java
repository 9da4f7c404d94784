package org.railproof.twophase;

import java.util.Optional;

/**
 * One element of a train's route.
 *
 * @param length in units, as this train sees it
 * @param lie what the train needs of a point; empty for a linear section
 */
record Leg(String element, int length, Optional<Lie> lie) {

    static Leg linear(String element, int length) {
        return new Leg(element, length, Optional.empty());
    }

    static Leg point(String element, Lie lie) {
        return new Leg(element, 1, Optional.of(lie));
    }
}
