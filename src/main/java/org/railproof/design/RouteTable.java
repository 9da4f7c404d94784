package org.railproof.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.railproof.input.Limits;
import org.railproof.output.Text;
import org.railproof.station.EndPosition;
import org.railproof.station.Names;
import org.railproof.station.Plan;
import org.railproof.station.Route;
import org.railproof.station.Signal;

/** Completes walks to a route table, with the fewest conflicts that are safe and without overlaps. */
public final class RouteTable {
    private final Plan layout;
    private final List<Walk> walks;
    private final Map<String, List<Integer>> walksOver = new HashMap<>();
    private final Map<Map.Entry<String, EndPosition>, List<Integer>> walksNeeding = new HashMap<>();
    private final Map<String, List<Integer>> signalsInto = new HashMap<>();
    private int listedConflicts;

    /** The layout with the table of all its routes. */
    public static Plan derive(Plan layout) {
        return complete(layout, new RouteFinder(layout).walks());
    }

    /** The layout with these walks as its table. The routes of a signal share a lock if the points tell them apart. */
    public static Plan complete(Plan layout, List<Walk> walks) {
        RouteTable table = new RouteTable(layout, walks);
        Names names = new Names(layout.withRoutes(List.of()).relays());
        Map<String, List<Route>> bySignal = new HashMap<>();
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < walks.size(); i++) {
            Walk walk = walks.get(i);
            List<Route> sharing = bySignal.computeIfAbsent(walk.signal(), signal -> new ArrayList<>());
            boolean shares = sharing.stream().allMatch(other -> differ(walk, other));
            String lock = shares && !sharing.isEmpty()
                    ? sharing.get(0).lock()
                    : names.lock(shares ? walk.signal() : walk.id());
            routes.add(table.row(i, lock));
            if (shares) {
                sharing.add(routes.get(i));
            }
        }
        return layout.withRoutes(routes);
    }

    private static boolean differ(Walk walk, Route other) {
        return walk.points().entrySet().stream()
                .anyMatch(need ->
                        other.points().get(need.getKey()) == need.getValue().opposite());
    }

    private RouteTable(Plan layout, List<Walk> walks) {
        this.layout = layout;
        this.walks = walks;
        for (int i = 0; i < walks.size(); i++) {
            for (String section : walks.get(i).path()) {
                note(walksOver, section, i);
            }
            for (Map.Entry<String, EndPosition> need : walks.get(i).points().entrySet()) {
                note(walksNeeding, need, i);
            }
        }
        for (int i = 0; i < layout.signals().size(); i++) {
            note(signalsInto, layout.signals().get(i).to(), i);
        }
    }

    private static <K> void note(Map<K, List<Integer>> index, K key, int place) {
        index.computeIfAbsent(key, absent -> new ArrayList<>()).add(place);
    }

    private Route row(int place, String lock) {
        Walk walk = walks.get(place);
        SortedSet<Integer> conflicts = new TreeSet<>();
        SortedSet<Integer> stop = new TreeSet<>();
        for (String section : walk.path()) {
            conflicts.addAll(walksOver.getOrDefault(section, List.of()));
            stop.addAll(signalsInto.getOrDefault(section, List.of()));
        }
        walk.points()
                .forEach((machine, position) -> conflicts.addAll(
                        walksNeeding.getOrDefault(Map.entry(machine, position.opposite()), List.of())));
        conflicts.remove(place);
        listedConflicts += conflicts.size();
        if (listedConflicts > Limits.YAML_VALUES) {
            throw new TableTooLarge("the table would list more than " + Text.count(Limits.YAML_VALUES, "conflict"));
        }
        return new Route(
                walk.id(),
                walk.signal(),
                walk.path(),
                List.of(),
                walk.points(),
                stop.stream()
                        .map(layout.signals()::get)
                        .map(Signal::id)
                        .filter(id -> !id.equals(walk.signal()))
                        .toList(),
                walk.path().get(0),
                Route.defaultRelease(walk.path()),
                conflicts.stream().map(other -> walks.get(other).id()).toList(),
                lock);
    }
}
