package org.railproof.twophase;

import java.util.Optional;

/** The place of an element in one train's route. */
record Visit(Train train, int index) {

    boolean isFirst() {
        return index == 0;
    }

    boolean isLast() {
        return index == train.lastLeg();
    }

    String element() {
        return train.element(index);
    }

    Visit before() {
        return new Visit(train, index - 1);
    }

    Visit after() {
        return new Visit(train, index + 1);
    }

    Optional<Lie> lie() {
        return train.legs().get(index).lie();
    }
}
