package org.railproof.station;

import java.util.List;

/**
 * A road that crosses one or more sections.
 *
 * @param closeRelay defined in the circuits: the barriers go down while it is drawn, and up while it is dropped
 * @param closedRelay driven by the barriers: drawn while they are down. They are up at first
 */
public record LevelCrossing(String id, List<String> sections, String closeRelay, String closedRelay) {
    public LevelCrossing {
        sections = List.copyOf(sections);
    }
}
