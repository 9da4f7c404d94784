package org.railproof.wiring;

import static org.railproof.circuit.Normal.DRAWN;
import static org.railproof.circuit.Normal.DROPPED;
import static org.railproof.wiring.Rack.all;
import static org.railproof.wiring.Rack.any;
import static org.railproof.wiring.Rack.back;
import static org.railproof.wiring.Rack.front;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Contacts;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Plan;
import org.railproof.station.Route;
import org.railproof.station.Section;
import org.railproof.station.Signal;

/**
 * Ordinary relays only. A route is set by its entrance button and then its exit button, the track is read through
 * repeaters, and the green lamp follows the red one.
 */
final class EntranceExitWiring {
    private final Plan plan;
    private final Rack rack;
    private final Map<String, String> repeaters = new HashMap<>();
    private final Map<String, String> exitButtons = new HashMap<>();
    private final Map<String, List<Route>> routesByExit;

    static Circuits of(Plan plan) {
        EntranceExitWiring wiring = new EntranceExitWiring(plan);
        plan.sections().forEach(wiring::wireRepeater);
        plan.signals().forEach(wiring::wireSignal);
        plan.routes().forEach(wiring::wireRoute);
        plan.locks().forEach(wiring::wireLock);
        plan.levelCrossings().forEach(wiring::wireRoad);
        return wiring.rack.circuits();
    }

    private EntranceExitWiring(Plan plan) {
        this.plan = plan;
        this.rack = new Rack(plan);
        this.routesByExit = plan.routes().stream().collect(Collectors.groupingBy(this::exit));
    }

    private String exit(Route route) {
        boolean toldApart = plan.routesFrom(route.signal()).stream()
                .allMatch(other -> other.equals(route) || other.excludes(route));
        return toldApart ? route.path().get(route.path().size() - 1) : "of" + route.id();
    }

    private void wireRepeater(Section section) {
        repeaters.put(section.relay(), rack.name("rep", section.id()));
        rack.relay(rack.name("rep", section.id()), DRAWN, rack.vacant(section.id()));
    }

    private Contacts repeated(Contacts track) {
        return track.map(
                contact -> new Contacts.Contact(repeaters.get(contact.name()), contact.side(), contact.position()));
    }

    private void wireSignal(Signal signal) {
        List<Route> routes = plan.routesFrom(signal.id());
        rack.relay(signal.red(), DRAWN, any(routes.stream().map(this::proceed)).negated());
        rack.relay(signal.green(), DROPPED, back(signal.red()));
        if (routes.isEmpty()) {
            return;
        }
        String entrance = rack.name("from", signal.id());
        Contacts noRival = all(routes.stream()
                .flatMap(route -> routesByExit.get(exit(route)).stream().map(Route::signal))
                .distinct()
                .filter(other -> !other.equals(signal.id()))
                .map(other -> back(rack.name("from", other))));
        Contacts chosen = all(front(rack.button("entrance", signal.id())), noRival);
        Contacts kept = all(front(entrance), back(rack.button("cancel", signal.id())));
        rack.relay(entrance, DROPPED, all(any(chosen, kept), noneSet(routes)));
    }

    private Contacts proceed(Route route) {
        return all(
                front(set(route.id())),
                back(route.lock()),
                front(rack.name("ready", route.id())),
                rack.pointsSet(route),
                repeated(rack.clear(route)),
                rack.roadsClosed(route),
                rack.protectedBySignals(route));
    }

    private void wireRoute(Route route) {
        String set = set(route.id());
        String seen = rack.name("seen", route.id());
        String done = rack.name("done", route.id());
        String ready = rack.name("ready", route.id());
        Contacts called = all(
                front(exitButtons.computeIfAbsent(exit(route), exit -> rack.button("exit", exit))),
                front(rack.name("from", route.signal())),
                front(route.lock()),
                rack.pointsSet(route),
                repeated(rack.clear(route)),
                noneSet(rack.rivals(route)));
        rack.relay(set, DROPPED, any(called, all(front(set), back(done))));
        rack.relay(seen, DROPPED, all(front(set), any(repeated(rack.arriving(route)), front(seen))));
        rack.relay(done, DROPPED, all(front(seen), repeated(rack.passed(route))));
        rack.relay(ready, DRAWN, any(back(set), all(front(ready), repeated(rack.vacant(route.signalRelease())))));
    }

    private void wireLock(String lock) {
        rack.relay(lock, DRAWN, noneSet(plan.routesLockedBy(lock)));
    }

    private void wireRoad(LevelCrossing road) {
        Contacts open = all(
                noneSet(rack.routesOver(road)),
                repeated(all(road.sections().stream().map(rack::vacant))));
        rack.relay(road.closeRelay(), DROPPED, open.negated());
    }

    private Contacts noneSet(List<Route> routes) {
        return all(routes.stream().map(route -> back(set(route.id()))));
    }

    private String set(String route) {
        return rack.name("set", route);
    }
}
