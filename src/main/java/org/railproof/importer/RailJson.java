package org.railproof.importer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.input.Position;
import org.railproof.station.EndPosition;

/**
 * The parts of a RailJSON infrastructure that bear on interlocking. Every reference in it exists.
 *
 * @param others the length of each list that is not read, by its key
 */
record RailJson(
        String name,
        String version,
        List<Track> tracks,
        List<Switch> switches,
        List<Waypoint> waypoints,
        List<TrackSignal> signals,
        List<TrackRoute> routes,
        Map<String, Integer> others,
        Position position) {

    /** An end of a track, and so also a direction along it. */
    enum End {
        BEGIN,
        END;

        End opposite() {
            return this == BEGIN ? END : BEGIN;
        }
    }

    /** What stands on a track and can bound a route. */
    enum Marker {
        DETECTOR,
        BUFFER_STOP
    }

    record Track(String id, double length) {}

    record Port(String track, End end) {}

    record Switch(String id, SwitchType type, Map<String, Port> ports, List<String> machines, Position position) {
        Map<String, EndPosition> positions(String group) {
            Map<String, EndPosition> positions = new LinkedHashMap<>();
            type.positions(group).forEach(lie -> positions.put(machines.get(positions.size()), lie));
            return positions;
        }
    }

    record Waypoint(String id, Marker marker, String track, double offset, Position position) {}

    record TrackSignal(String id, String track, double offset, End towards) {}

    record TrackRoute(
            String id,
            Waypoint entry,
            End towards,
            Waypoint exit,
            Map<String, EndPosition> points,
            int releaseDetectors,
            Position position) {}
}
