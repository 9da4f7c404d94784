package org.railproof.station;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A way through a section, open to trains in both directions.
 *
 * @param from the neighbour at the section's near end
 * @param to the neighbour at its far end
 * @param points the machine positions that it needs
 */
public record Passage(String from, String to, Map<String, EndPosition> points) {
    public Passage {
        points = Collections.unmodifiableMap(new LinkedHashMap<>(points));
    }

    public boolean touches(String neighbour) {
        return from.equals(neighbour) || to.equals(neighbour);
    }

    /** Where a train that came from this neighbour goes. */
    public String beyond(String neighbour) {
        return from.equals(neighbour) ? to : from;
    }

    /** Whether some machine keeps the two from being set at once. */
    public boolean excludes(Passage other) {
        return Route.differ(points, other.points);
    }
}
