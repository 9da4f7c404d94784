package org.railproof.wiring;

import static org.railproof.circuit.Normal.DRAWN;
import static org.railproof.circuit.Normal.DROPPED;
import static org.railproof.wiring.Rack.all;
import static org.railproof.wiring.Rack.any;
import static org.railproof.wiring.Rack.back;
import static org.railproof.wiring.Rack.front;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Contacts;
import org.railproof.circuit.Relay;
import org.railproof.station.Plan;
import org.railproof.station.Route;
import org.railproof.station.Signal;

/**
 * Steel-core memory. Each route has its own button and a check relay that sets it, a timer that delays its signal, and
 * a chain of relays that follows the train from section to section before the release.
 */
final class SectionalWiring {
    private final Plan plan;
    private final Rack rack;
    private final List<Relay> timers = new ArrayList<>();

    static Circuits of(Plan plan) {
        SectionalWiring wiring = new SectionalWiring(plan);
        Rack rack = wiring.rack;
        plan.routes().forEach(wiring::wireRoute);
        plan.signals().forEach(wiring::wireLamps);
        for (String lock : plan.locks()) {
            Contacts inUse = wiring.anySet(plan.routesLockedBy(lock));
            rack.steel(lock, DRAWN, inUse.negated(), inUse);
        }
        plan.levelCrossings().forEach(road -> {
            Contacts wanted = wiring.anySet(rack.routesOver(road));
            Contacts vacant = all(road.sections().stream().map(rack::vacant));
            rack.steel(road.closeRelay(), DROPPED, wanted, all(wanted.negated(), vacant));
        });
        wiring.timers.addAll(rack.circuits().relays());
        return rack.circuits().withRelays(wiring.timers);
    }

    private SectionalWiring(Plan plan) {
        this.plan = plan;
        this.rack = new Rack(plan);
    }

    private void wireRoute(Route route) {
        String set = rack.name("route", route.id());
        String check = rack.name("check", route.id());
        String free = rack.name("free", route.id());
        String delay = rack.name("delay", route.id());
        Contacts possible = all(
                rack.pointsSet(route),
                rack.clear(route),
                anySet(rack.rivals(route)).negated());
        rack.relay(check, DROPPED, all(front(rack.button("call", route.id())), possible));
        rack.steel(set, DROPPED, front(check), front(free));
        List<String> trail = wireTrail(route, set);
        rack.relay(free, DROPPED, all(front(trail.get(trail.size() - 1)), rack.passed(route)));
        Map<Relay.Winding, Contacts> running = Map.of(Relay.Winding.ONLY, all(front(set), back(route.lock())));
        timers.add(new Relay(delay, Relay.Kind.TIMER, DROPPED, running, Rack.NOWHERE));
        rack.relay(
                rack.name("go", route.id()),
                DROPPED,
                all(
                        front(set),
                        front(delay),
                        back(trail.get(0)),
                        rack.clear(route),
                        rack.roadsClosed(route),
                        rack.protectedBySignals(route)));
    }

    private List<String> wireTrail(Route route, String set) {
        List<String> trail = new ArrayList<>();
        Contacts before = Contacts.Fixed.WIRE;
        int last = route.covered().indexOf(route.release().get(0));
        for (int i = 0; i <= last; i++) {
            String reached = rack.name("reached" + i + "_", route.id());
            Contacts here = i == last
                    ? rack.arriving(route)
                    : rack.occupied(route.covered().get(i));
            rack.steel(reached, DROPPED, all(front(set), before, here), back(set));
            trail.add(reached);
            before = front(reached);
        }
        return trail;
    }

    private void wireLamps(Signal signal) {
        Contacts go = any(plan.routesFrom(signal.id()).stream().map(route -> front(rack.name("go", route.id()))));
        rack.relay(signal.red(), DRAWN, all(go.negated(), back(signal.green())));
        rack.relay(signal.green(), DROPPED, all(go, back(signal.red())));
    }

    private Contacts anySet(List<Route> routes) {
        return any(routes.stream().map(route -> front(rack.name("route", route.id()))));
    }
}
