package org.railproof.twophase;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.railproof.input.Position;

/**
 * A linear section or a point, as a file describes it.
 *
 * @param neighbours by side, in the order of {@link Side}
 */
record Element(String id, Kind kind, Map<Side, String> neighbours, Position position) {

    enum Kind {
        LINEAR,
        POINT
    }

    /** The first two are a linear section's, the others a point's. */
    enum Side {
        DOWN,
        UP,
        STEM,
        PLUS,
        MINUS;

        static Side of(String key) {
            return valueOf(key.toUpperCase(Locale.ROOT));
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    boolean isPoint() {
        return kind == Kind.POINT;
    }

    Optional<Side> sideOf(String neighbour) {
        return neighbours.entrySet().stream()
                .filter(entry -> entry.getValue().equals(neighbour))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
