package org.railproof.etcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A well-formed configuration.
 *
 * @param offers the routes that the controller may offer
 * @param available the routes in the pool at the start
 * @param region the tracks that the radio block centre is in charge of
 */
record Scenario(
        String name,
        List<Track> tracks,
        List<Route> offers,
        List<Route> available,
        Set<Track> region,
        List<Train> trains,
        Options options) {

    /** Whether a train runs a whole route in one step, as published, or one track at a time. */
    enum Mode {
        ATOMIC,
        INTERLEAVED
    }

    /** The order in which a train runs the tracks of a route. */
    enum Order {
        LISTED,
        ANY
    }

    /** A change that mends a fault of the published model. */
    enum Repair {
        LOCK,
        HOLD,
        BRAKE
    }

    /** An operation that may be applied to any train at any time. */
    enum Command {
        START,
        STOP
    }

    /** A published helper function that no guard reads, and that is left out of the model unless it is asked for. */
    enum Helper {
        POOL_COPY,
        MEMBERSHIP
    }

    enum Status {
        STOPPED,
        RUNNING,
        WAITING,
        FINISHED
    }

    record Options(Mode mode, Order order, Set<Repair> repairs, Set<Command> commands, Set<Helper> helpers) {}

    record Point(int x, int y) {}

    record Track(String id, Point from, Point to, int speedLimit) {}

    record Route(String id, List<Track> tracks) {

        /** Routes are compared as sets of tracks, whatever their names. */
        Set<Track> asSet() {
            return Set.copyOf(tracks);
        }

        /** A track that has the coordinates of an earlier one. */
        Optional<Track> repeatedGeometry() {
            Set<List<Point>> seen = new HashSet<>();
            return tracks.stream()
                    .filter(track -> !seen.add(List.of(track.from(), track.to())))
                    .findFirst();
        }
    }

    record Train(String id, List<Route> timetable, Status initially) {

        List<Track> tracks() {
            return timetable.stream()
                    .flatMap(route -> route.tracks().stream())
                    .distinct()
                    .toList();
        }
    }

    /** The offered and the available routes over each track. */
    Map<Track, List<Route>> routesByTrack() {
        Map<Track, List<Route>> routes = new HashMap<>();
        Stream.concat(available.stream(), offers.stream())
                .forEach(route -> route.tracks()
                        .forEach(track -> routes.computeIfAbsent(track, key -> new ArrayList<>())
                                .add(route)));
        return routes;
    }

    /** About how many parts its model has. The sum is a double, so that it cannot wrap round. */
    long size() {
        Map<Track, List<Route>> routesOver = routesByTrack();
        Map<String, Long> sizes = new HashMap<>();
        return (long) trains.stream()
                .flatMap(train -> train.timetable().stream())
                .mapToDouble(route -> sizes.computeIfAbsent(route.id(), id -> sizeOfLeg(route, routesOver)))
                .sum();
    }

    /** An atomic run in any order has a rule for each track that may come last. */
    private long sizeOfLeg(Route route, Map<Track, List<Route>> routesOver) {
        long length = route.tracks().size();
        long rules = options.mode() == Mode.ATOMIC && options.order() == Order.ANY ? length : 1;
        return rules
                * route.tracks().stream()
                        .mapToLong(track -> trains.size()
                                + length
                                + routesOver.getOrDefault(track, List.of()).size())
                        .sum();
    }

    boolean has(Repair repair) {
        return options.repairs().contains(repair);
    }

    boolean has(Helper helper) {
        return options.helpers().contains(helper);
    }

    boolean isInRegion(Route route) {
        return region.containsAll(route.tracks());
    }
}
