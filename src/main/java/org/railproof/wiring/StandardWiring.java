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
import java.util.Objects;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Contacts;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Plan;
import org.railproof.station.Route;
import org.railproof.station.Signal;

/**
 * Circuits that do exactly what a route table says, so that a fault in the table is a fault in them. Each route gets a
 * select relay and two release relays; each lock a repeater and a relay that keeps the signal from clearing twice.
 */
public final class StandardWiring {
    private final Plan plan;
    private final Rack rack;
    private final Map<String, String> buttons = new HashMap<>();

    /** Every id that the plan's routes name must exist; its safety rules may be breached. */
    public static Circuits of(Plan plan) {
        StandardWiring wiring = new StandardWiring(plan);
        plan.signals().forEach(wiring::wireButtons);
        plan.locks().forEach(wiring::wireLock);
        plan.levelCrossings().forEach(wiring::wireRoad);
        plan.signals().forEach(wiring::wireLamps);
        return wiring.rack.circuits();
    }

    private StandardWiring(Plan plan) {
        this.plan = plan;
        this.rack = new Rack(plan);
    }

    /** One button serves a signal if the points tell its routes apart. Otherwise two select relays would race. */
    private void wireButtons(Signal signal) {
        List<Route> routes = plan.routesFrom(signal.id());
        boolean toldApart = routes.stream()
                .allMatch(route -> routes.stream().allMatch(other -> other.equals(route) || other.excludes(route)));
        if (!toldApart) {
            routes.forEach(route -> buttons.put(route.id(), rack.button("push", route.id())));
        } else if (!routes.isEmpty()) {
            String button = rack.button("push", signal.id());
            routes.forEach(route -> buttons.put(route.id(), button));
        }
    }

    private void wireLock(String lock) {
        List<Route> routes = plan.routesLockedBy(lock);
        routes.forEach(this::wireRoute);
        Contacts selected = any(routes.stream().map(route -> front(select(route.id()))));
        Contacts released = any(routes.stream().map(route -> front(release(route))));
        rack.steel(lock, DRAWN, all(released, selected.negated()), selected);
        rack.steel(repeater(lock), DRAWN, front(lock), back(lock));
        rack.relay(used(lock), DROPPED, all(back(lock), any(signalPassed(routes), front(used(lock)))));
    }

    private Contacts signalPassed(List<Route> routes) {
        if (routes.stream().map(Route::signalRelease).distinct().count() == 1) {
            return rack.occupied(routes.get(0).signalRelease());
        }
        return any(routes.stream().map(route -> all(front(select(route.id())), rack.occupied(route.signalRelease()))));
    }

    private void wireRoute(Route route) {
        String select = select(route.id());
        String arrived = rack.name("indl", route.id());
        String release = release(route);
        Contacts unopposed = all(rack.rivals(route).stream().map(other -> back(select(other.id()))));
        Contacts wanted = all(
                front(Objects.requireNonNull(buttons.get(route.id()))),
                front(route.lock()),
                front(repeater(route.lock())),
                rack.pointsSet(route),
                rack.clear(route),
                unopposed);
        rack.relay(select, DROPPED, any(wanted, all(front(select), back(release))));
        rack.relay(
                arrived,
                DROPPED,
                all(back(route.lock()), any(all(front(select), rack.arriving(route)), front(arrived))));
        rack.relay(release, DROPPED, all(front(arrived), any(rack.passed(route), front(release))));
    }

    private void wireRoad(LevelCrossing road) {
        Contacts selected = any(rack.routesOver(road).stream().map(route -> front(select(route.id()))));
        rack.relay(
                road.closeRelay(),
                DROPPED,
                any(selected, any(road.sections().stream().map(rack::occupied))));
    }

    private void wireLamps(Signal signal) {
        rack.relay(
                signal.green(),
                DROPPED,
                any(plan.routesFrom(signal.id()).stream().map(this::proceed)));
        rack.relay(signal.red(), DRAWN, back(signal.green()));
    }

    private Contacts proceed(Route route) {
        return all(
                front(select(route.id())),
                back(route.lock()),
                back(repeater(route.lock())),
                back(used(route.lock())),
                rack.pointsSet(route),
                rack.clear(route),
                rack.roadsClosed(route),
                rack.protectedBySignals(route));
    }

    private String select(String route) {
        return rack.name("sel", route);
    }

    private String release(Route route) {
        return rack.name("opl", route.id());
    }

    private String repeater(String lock) {
        return rack.companion(lock, "dub");
    }

    private String used(String lock) {
        return rack.companion(lock, "used");
    }
}
