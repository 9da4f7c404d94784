package org.railproof.circuit;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.railproof.input.Position;

/**
 * A relay that the circuits drive.
 *
 * @param feeds the equation of each coil; a coil that has none is fed by a diagram
 * @param stuck for an injected fault: the state that the relay never leaves, once it is in it
 */
public record Relay(
        String name,
        Kind kind,
        Normal normal,
        Map<Winding, Contacts> feeds,
        Position position,
        Optional<Normal> stuck) {

    /** How the relay answers its current. */
    public enum Kind {
        /** Drawn while its coil is energised. */
        RELAY,
        /** Has a coil to draw and one to drop, and keeps its state without current. */
        STEEL,
        /** Slow to draw: only after the circuits have settled. */
        TIMER;

        public List<Winding> windings() {
            return this == STEEL ? List.of(Winding.DRAW, Winding.DROP) : List.of(Winding.ONLY);
        }

        /** The keyword in a circuits file. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Which coil of a relay. */
    public enum Winding {
        ONLY(""),
        DRAW(".draw"),
        DROP(".drop");

        private final String suffix;

        Winding(String suffix) {
            this.suffix = suffix;
        }

        /** What follows the relay's name in a diagram. */
        public String suffix() {
            return suffix;
        }
    }

    public Relay {
        Map<Winding, Contacts> ordered = new EnumMap<>(Winding.class);
        ordered.putAll(feeds);
        feeds = Collections.unmodifiableMap(ordered);
    }

    public Relay(String name, Kind kind, Normal normal, Map<Winding, Contacts> feeds, Position position) {
        this(name, kind, normal, feeds, position, Optional.empty());
    }

    public Relay stuckAt(Normal state) {
        return new Relay(name, kind, normal, feeds, position, Optional.of(state));
    }

    public Relay withFeeds(Map<Winding, Contacts> newFeeds) {
        return new Relay(name, kind, normal, newFeeds, position, stuck);
    }
}
