package org.railproof.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.input.Position;
import org.railproof.input.Source;

/**
 * A network and its route table as the RobustRailS tools export them. Keywords are in lower case. Ids are unique,
 * every reference exists, and neighbours name each other.
 *
 * @param unknown the elements that the format does not have, by name, with their number
 */
public record RobustRails(
        String id,
        List<TrackSection> sections,
        List<Board> boards,
        List<TableRoute> routes,
        Map<String, Integer> unknown) {

    /** Reports every breach at once, by a {@code BadInputException}. */
    public static RobustRails read(Source source) {
        return RobustRailsReader.read(source);
    }

    /**
     * A linear section or points.
     *
     * @param type linear or point
     * @param neighbours by side: up and down, of which a border section has one; or stem, plus and minus
     */
    public record TrackSection(
            String id, String type, Map<String, String> neighbours, Optional<String> machine, Position position) {
        public boolean isPoint() {
            return type.equals("point");
        }
    }

    /** A marker board on a linear section; {@code mounted} is up or down. */
    public record Board(String id, String track, String mounted, Position position) {}

    /** A route from one marker board to another; {@code dir} is up or down. */
    public record TableRoute(
            String id, String source, String destination, String dir, List<Condition> conditions, Position position) {

        /** The conditions of one type, in document order. */
        public List<Condition> conditions(String type) {
            return conditions.stream()
                    .filter(condition -> condition.type().equals(type))
                    .toList();
        }
    }

    /**
     * What a route needs.
     *
     * @param type point, trackvacancy, signal or mutualblocking
     * @param val plus or minus for a point, else empty
     */
    public record Condition(String type, String ref, String val, Position position) {}
}
