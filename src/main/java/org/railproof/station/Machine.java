package org.railproof.station;

import java.util.Optional;

/**
 * A points machine. It throws every set of points whose passages name it.
 *
 * @param normal where it lies at first
 * @param free when it may move, as an expression over relays in the syntax of a circuits file; if absent, the points
 *     locking is assumed to be right
 */
public record Machine(String id, String plusRelay, String minusRelay, EndPosition normal, Optional<String> free) {

    public Machine(String id, String plusRelay, String minusRelay) {
        this(id, plusRelay, minusRelay, EndPosition.PLUS, Optional.empty());
    }

    /** The relay that is drawn while the machine is detected in this position. */
    public String relay(EndPosition position) {
        return position == EndPosition.PLUS ? plusRelay : minusRelay;
    }
}
