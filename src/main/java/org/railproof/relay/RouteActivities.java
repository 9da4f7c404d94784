package org.railproof.relay;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.railproof.circuit.Relay;
import org.railproof.model.Expr;
import org.railproof.relay.PlanProperties.About;
import org.railproof.relay.PlanProperties.Kind;
import org.railproof.station.Route;
import org.railproof.station.Signal;

/** What each route must be able to do: lock, clear its signal, carry a train, and release. */
final class RouteActivities {
    private final PlanProperties properties;
    private final StationTerms terms;
    private final Map<String, Relay> relays = new HashMap<>();

    private RouteActivities(PlanProperties properties, StationTerms terms) {
        this.properties = properties;
        this.terms = terms;
        terms.encoding().circuits().relays().forEach(relay -> relays.put(relay.name(), relay));
    }

    static void add(PlanProperties properties, StationTerms terms) {
        terms.plan().routes().forEach(new RouteActivities(properties, terms)::add);
    }

    private void add(Route route) {
        Signal signal = terms.plan().signal(route.signal());
        Expr locked = terms.locked(route);
        // A route that fails at one stage fails at the later ones too, so each list takes in the one before.
        List<About> emptied = new ArrayList<>(List.of(new About(Kind.ROUTE_RELEASE, route.id())));
        List<About> unreleased = List.copyOf(emptied);
        emptied.add(new About(Kind.SIGNAL_RELEASE, route.id()));
        for (String section : route.path()) {
            List.of(Kind.COLLISION, Kind.POINTS_LOCKED, Kind.DERAILING)
                    .forEach(kind -> emptied.add(new About(kind, section)));
        }
        terms.plan().levelCrossingsOn(route).forEach(road -> emptied.add(new About(Kind.CLOSED_FOR_TRAIN, road.id())));
        List<About> untravelled = List.copyOf(emptied);
        emptied.add(new About(Kind.ASPECT, signal.id()));
        emptied.add(new About(Kind.EXPECTATION, signal.id()));
        terms.plan().levelCrossingsOn(route).forEach(road -> emptied.add(new About(Kind.CLOSED_FOR_SIGNAL, road.id())));
        List<About> unsignalled = List.copyOf(emptied);
        emptied.add(new About(Kind.CONFLICT, route.id()));
        emptied.add(new About(Kind.POINT_POSITION, route.lock()));

        add(route, "canLock", "can be locked", locked, emptied);
        Expr clear = and(locked, terms.idle(), terms.pass(signal.from(), signal.to()));
        add(route, "canClear", "can clear signal " + signal.id(), clear, unsignalled);
        add(route, "canRun", "can be run by a train", and(locked, reachesRelease(route, signal)), untravelled);
        add(route, "canRelease", "can be released", and(locked, isAboutToDraw(route.lock())), unreleased);
    }

    private void add(Route route, String suffix, String words, Expr goal, List<About> emptied) {
        String id = route.id();
        properties.addActivity(
                "route_" + id + "_" + suffix, "route " + id, "Route " + id + " " + words + ".", goal, emptied);
    }

    /** The front of a train has just come, in the route's direction, into the last section that the lock waits for. */
    private Expr reachesRelease(Route route, Signal signal) {
        List<String> release = route.release();
        String last = release.get(release.size() - 1);
        String before = release.size() == 1 ? signal.from() : release.get(0);
        Expr arrived = terms.trains().headingFrom(last, before).now();
        return terms.plan().isLine(before) ? arrived : and(arrived, terms.across(before, last));
    }

    /** The guard of the rule that draws the relay: a goal over the state needs no monitor of what came before. */
    private Expr isAboutToDraw(String name) {
        Relay relay = Objects.requireNonNull(relays.get(name));
        return relay.kind() == Relay.Kind.TIMER
                ? and(terms.idle(), terms.encoding().energised(relay, Relay.Winding.ONLY))
                : and(not(terms.idle()), terms.encoding().up(relay));
    }
}
