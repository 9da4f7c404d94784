package org.railproof.relay;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.railproof.model.Expr;
import org.railproof.relay.PlanProperties.Kind;
import org.railproof.station.Route;

/** The properties of locking and releasing routes. */
record RouteProperties(PlanProperties properties, StationTerms terms) {

    void addLocking() {
        terms.plan().locks().forEach(this::addPositions);
        terms.plan().routes().forEach(this::addConflicts);
    }

    void addRelease() {
        for (Route route : terms.plan().routes()) {
            properties.add(
                    Kind.ROUTE_RELEASE,
                    route.id(),
                    "Route " + route.id() + " stays locked until a train has "
                            + (route.release().size() == 1 ? "entered " : "passed from ")
                            + String.join(" to ", route.release()) + ".",
                    not(and(terms.drawn(route.lock()), terms.monitor(route).pending())),
                    holds -> explainRelease(route, holds));
        }
    }

    private void addPositions(String lock) {
        List<Route> routes = terms.plan().routesLockedBy(lock);
        List<Expr> ways =
                routes.stream().map(route -> terms.lie(route.points())).toList();
        properties.add(
                Kind.POINT_POSITION,
                lock,
                "While lock " + lock + " is dropped, the points lie right for route "
                        + routes.stream().map(Route::id).collect(Collectors.joining(" or ")) + ".",
                implies(not(terms.drawn(lock)), or(ways)),
                holds -> "Lock " + lock + " is dropped, but "
                        + routes.stream()
                                .map(route -> "for route " + route.id() + ", "
                                        + Phrases.list(Phrases.misplaced(terms, route.points(), holds)))
                                .collect(Collectors.joining("; "))
                        + ".");
    }

    private void addConflicts(Route route) {
        List<Route> others = route.conflicts().stream()
                .filter(other -> !other.equals(route.id()))
                .map(terms.plan()::route)
                .toList();
        properties.add(
                Kind.CONFLICT,
                route.id(),
                "While route " + route.id() + " is locked, no route that conflicts with it is.",
                implies(
                        terms.locked(route),
                        not(or(others.stream().map(terms::locked).toList()))),
                holds -> {
                    List<String> locked = others.stream()
                            .filter(other -> holds.test(terms.locked(other)))
                            .map(Route::id)
                            .toList();
                    return "Route " + route.id() + " is locked together with the conflicting "
                            + Phrases.named("route", locked) + ".";
                });
    }

    private String explainRelease(Route route, Predicate<Expr> holds) {
        List<String> sections = route.release();
        int stage = holds.test(terms.monitor(route).waiting().get(0).now()) ? 0 : 1;
        String awaited = "section " + sections.get(stage) + " has been seen occupied"
                + (sections.size() == 1 ? "" : " with " + sections.get(1 - stage) + " vacant");
        return "Route " + route.id() + " is released too early: lock " + route.lock() + " draws before " + awaited
                + ".";
    }
}
