package org.railproof.relay;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.railproof.model.Expr;
import org.railproof.relay.PlanProperties.Kind;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Route;
import org.railproof.station.Signal;

/** The properties of what signals show, and of the level crossings that they protect. */
record SignalProperties(PlanProperties properties, StationTerms terms) {

    void addSignals() {
        for (Signal signal : terms.plan().signals()) {
            String id = signal.id();
            properties.add(
                    Kind.ASPECT,
                    id,
                    "Signal " + id + " never shows green and red together.",
                    implies(terms.idle(), not(and(terms.green(id), terms.red(id)))),
                    holds -> "Signal " + id + " shows green and red together.");
        }
        terms.plan().signals().forEach(signal -> addExpectation(signal.id()));
        terms.plan().routes().forEach(this::addSignalRelease);
    }

    void addLevelCrossings() {
        for (LevelCrossing crossing : terms.plan().levelCrossings()) {
            addClosedForSignal(crossing);
            properties.add(
                    Kind.CLOSED_FOR_TRAIN,
                    crossing.id(),
                    "Level crossing " + crossing.id() + " is closed while a train is on it.",
                    implies(or(crossing.sections().stream().map(terms::hasTrain).toList()), terms.closed(crossing)),
                    holds -> "Level crossing " + crossing.id() + " is open with a train on "
                            + Phrases.list(crossing.sections().stream()
                                    .filter(section -> holds.test(terms.hasTrain(section)))
                                    .toList())
                            + ".");
        }
    }

    private void addExpectation(String signal) {
        List<Expr> grounds =
                terms.plan().routesFrom(signal).stream().map(this::isClear).toList();
        properties.add(
                Kind.EXPECTATION,
                signal,
                "Signal " + signal + " shows green only for a route that is locked, vacant and protected.",
                implies(and(terms.idle(), terms.green(signal)), or(grounds)),
                holds -> "Signal " + signal + " shows green, but " + explainExpectation(signal, holds) + ".");
    }

    private Expr isClear(Route route) {
        List<Expr> parts = new ArrayList<>(List.of(terms.locked(route)));
        route.covered().forEach(section -> parts.add(terms.vacant(section)));
        Set<String> conflicts = Set.copyOf(route.conflicts());
        route.stop().forEach(signal -> parts.add(protects(signal, conflicts)));
        return and(parts);
    }

    private Expr protects(String signal, Set<String> conflicts) {
        List<Expr> harmless = terms.plan().routesFrom(signal).stream()
                .filter(onward -> !conflicts.contains(onward.id()))
                .map(terms::locked)
                .toList();
        return or(terms.red(signal), and(terms.green(signal), or(harmless)));
    }

    private String explainExpectation(String signal, Predicate<Expr> holds) {
        List<String> faults = new ArrayList<>();
        List<Route> routes = terms.plan().routesFrom(signal);
        for (Route route : routes) {
            if (holds.test(terms.locked(route))) {
                faults.add("for its locked route " + route.id() + ", " + Phrases.list(obstacles(route, holds)));
            }
        }
        if (faults.isEmpty()) {
            faults.add(routes.isEmpty() ? "no route starts from it" : "none of its routes is locked");
            routes.stream()
                    .filter(route -> !holds.test(terms.drawn(route.lock())))
                    .forEach(route -> faults.add("for route " + route.id() + ", "
                            + Phrases.list(Phrases.misplaced(terms, route.points(), holds))));
        }
        return String.join("; ", faults);
    }

    private List<String> obstacles(Route route, Predicate<Expr> holds) {
        List<String> found = new ArrayList<>();
        route.covered().stream()
                .filter(section -> !holds.test(terms.vacant(section)))
                .forEach(section -> found.add("section " + section + " is occupied"));
        Set<String> conflicts = Set.copyOf(route.conflicts());
        route.stop().stream()
                .filter(signal -> !holds.test(protects(signal, conflicts)))
                .forEach(signal -> found.add("signal " + signal
                        + (holds.test(terms.green(signal)) ? " shows green" : " is dark") + " and not stop"));
        return found;
    }

    private void addSignalRelease(Route route) {
        String section = route.signalRelease();
        properties.add(
                Kind.SIGNAL_RELEASE,
                route.id(),
                "Signal " + route.signal() + " shows red while section " + section + " is occupied.",
                implies(and(terms.idle(), not(terms.vacant(section))), terms.red(route.signal())),
                holds -> "Section " + section + " is occupied, but signal " + route.signal() + " does not show red.");
    }

    private void addClosedForSignal(LevelCrossing crossing) {
        List<Route> routes = crossing.sections().stream()
                .flatMap(section -> terms.plan().routesCovering(section).stream()
                        .filter(route -> route.path().contains(section)))
                .distinct()
                .toList();
        properties.add(
                Kind.CLOSED_FOR_SIGNAL,
                crossing.id(),
                "Level crossing " + crossing.id() + " is closed while a signal shows green for a route over it.",
                implies(
                        and(
                                terms.idle(),
                                or(routes.stream().map(this::isSignalled).toList())),
                        terms.closed(crossing)),
                holds -> "Level crossing " + crossing.id() + " is open, but "
                        + Phrases.list(routes.stream()
                                .filter(route -> holds.test(isSignalled(route)))
                                .map(route -> "signal " + route.signal() + " shows green for route " + route.id())
                                .toList())
                        + ".");
    }

    private Expr isSignalled(Route route) {
        return and(terms.green(route.signal()), terms.locked(route));
    }
}
