package org.railproof.station;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A row of the train route table.
 *
 * @param signal where it starts
 * @param points the position of each machine
 * @param stop the signals that must show stop
 * @param signalRelease the section whose occupation puts the signal back to stop
 * @param release the two sections that a train must pass from one to the other before the lock may draw; or, for a
 *     path of one section, that section, which must have been occupied
 * @param lock the locking relay, dropped while the route is locked
 */
public record Route(
        String id,
        String signal,
        List<String> path,
        List<String> overlap,
        Map<String, EndPosition> points,
        List<String> stop,
        String signalRelease,
        List<String> release,
        List<String> conflicts,
        String lock) {

    public Route {
        path = List.copyOf(path);
        overlap = List.copyOf(overlap);
        points = Collections.unmodifiableMap(new LinkedHashMap<>(points));
        stop = List.copyOf(stop);
        release = List.copyOf(release);
        conflicts = List.copyOf(conflicts);
    }

    /** The last two sections of a path, or its only one. */
    public static List<String> defaultRelease(List<String> path) {
        return path.subList(Math.max(0, path.size() - 2), path.size());
    }

    /** The path, then the overlap. */
    public List<String> covered() {
        return Stream.concat(path.stream(), overlap.stream()).toList();
    }

    /** Whether the two need some machine in different positions. */
    public boolean excludes(Route other) {
        return differ(points, other.points);
    }

    static boolean differ(Map<String, EndPosition> first, Map<String, EndPosition> second) {
        return first.entrySet().stream()
                .anyMatch(need -> second.get(need.getKey()) == need.getValue().opposite());
    }
}
