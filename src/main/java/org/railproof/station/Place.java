package org.railproof.station;

/**
 * A part of a plan, for a message to point at.
 *
 * @param key the object's key in a station file, such as {@code path}; empty for the object as a whole
 */
public record Place(Kind kind, String id, String key) {

    /** What sort of object it is. */
    public enum Kind {
        STATION("station"),
        LINE("line"),
        SECTION("section"),
        MACHINE("machine"),
        SIGNAL("signal"),
        LEVEL_CROSSING("level crossing"),
        ROUTE("route");

        private final String noun;

        Kind(String noun) {
            this.noun = noun;
        }

        public Place of(String id) {
            return new Place(this, id, "");
        }

        @Override
        public String toString() {
            return noun;
        }
    }

    public Place at(String otherKey) {
        return new Place(kind, id, otherKey);
    }

    /** The object in words: "route 2". */
    @Override
    public String toString() {
        return kind + " " + id;
    }
}
