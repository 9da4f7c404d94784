package org.railproof.station;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.station.Place.Kind;

/** The rules between routes. Only routes that share a section, a machine or a lock are ever compared. */
final class ConflictCheck {
    private final Plan plan;
    private final Findings findings;
    private final Map<String, Set<String>> listed = new HashMap<>();
    private final Map<String, Set<String>> paths = new HashMap<>();

    ConflictCheck(Plan plan, Findings findings) {
        this.plan = plan;
        this.findings = findings;
        for (Route route : plan.routes()) {
            listed.putIfAbsent(route.id(), new HashSet<>(route.conflicts()));
            paths.putIfAbsent(route.id(), new HashSet<>(route.path()));
        }
    }

    void run() {
        Set<String> done = new HashSet<>();
        for (Route route : plan.routes()) {
            done.add(route.id());
            for (String other : route.conflicts()) {
                if (plan.isRoute(other) && !lists(other, route.id())) {
                    findings.unsafe(
                            conflictsOf(other),
                            "route " + route.id() + " lists " + other + " as a conflict, but route " + other
                                    + " does not list " + route.id());
                }
            }
            unlistedRivals(route, done)
                    .forEach((other, why) -> findings.unsafe(
                            conflictsOf(route.id()),
                            "routes " + route.id() + " and " + other + " must conflict: " + why));
        }
        plan.locks().forEach(this::checkSharedLock);
    }

    /** The later routes that must conflict with this one, though neither lists the other; each with the reason. */
    private Map<String, String> unlistedRivals(Route route, Set<String> done) {
        Map<String, String> rivals = new LinkedHashMap<>();
        for (String section : route.path()) {
            for (Route other : plan.routesCovering(section)) {
                if (isUnlisted(route, other, done)
                        && paths.getOrDefault(other.id(), Set.of()).contains(section)) {
                    rivals.putIfAbsent(other.id(), "their paths share section " + section);
                }
            }
        }
        route.points().forEach((machine, position) -> {
            for (Route other : plan.routesSetting(machine)) {
                if (other.points().get(machine) != position && isUnlisted(route, other, done)) {
                    rivals.putIfAbsent(other.id(), "they need machine " + machine + " in different positions");
                }
            }
        });
        return rivals;
    }

    private boolean isUnlisted(Route route, Route other, Set<String> done) {
        return !done.contains(other.id()) && !lists(route.id(), other.id()) && !lists(other.id(), route.id());
    }

    private boolean lists(String route, String other) {
        return listed.getOrDefault(route, Set.of()).contains(other);
    }

    private void checkSharedLock(String lock) {
        List<Route> routes = plan.routesLockedBy(lock);
        for (int i = 1; i < routes.size(); i++) {
            Route route = routes.get(i);
            routes.subList(0, i).stream()
                    .filter(earlier -> !earlier.excludes(route))
                    .findFirst()
                    .ifPresent(earlier -> findings.unsafe(
                            Kind.ROUTE.of(route.id()).at("lock"),
                            "routes " + earlier.id() + " and " + route.id() + " share the lock " + lock
                                    + ", but need no machine in different positions, so nothing tells them apart"));
        }
    }

    private static Place conflictsOf(String route) {
        return Kind.ROUTE.of(route).at("conflicts");
    }
}
