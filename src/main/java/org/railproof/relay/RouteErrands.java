package org.railproof.relay;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.circuit.Relay;
import org.railproof.model.Errand;
import org.railproof.model.Errand.Stage;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Terms;
import org.railproof.model.Variable;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Machine;
import org.railproof.station.Plan;
import org.railproof.station.Route;
import org.railproof.station.Signal;

/** Tells simulation how a signaller works: where a train waits, set the points, press the buttons, and let it run. */
final class RouteErrands {
    private static final double ONWARD_SHARE = 0.9;

    /** Trains that reverse often never get far, but without reversing they block each other for good. */
    private static final double REVERSING_SHARE = 0.3;

    private static final int MOST_CONTROLS = 4;

    private final StationTerms terms;
    private final RuleNames rules;
    private final Plan plan;
    private final Map<String, Set<String>> contacts = new HashMap<>();
    private final Map<String, String> controls = new HashMap<>();
    private final Map<String, String> timeouts = new HashMap<>();

    private RouteErrands(StationTerms terms) {
        this.terms = terms;
        rules = terms.rules();
        plan = terms.plan();
        terms.encoding().circuits().buttons().forEach(button -> controls.put(button.name(), rules.push(button.name())));
        terms.encoding().circuits().inputs().forEach(input -> controls.put(input.name(), rules.toggle(input.name())));
        for (Relay relay : terms.encoding().circuits().relays()) {
            Set<String> read = new LinkedHashSet<>();
            Terms.variables(terms.encoding().down(relay)).stream()
                    .map(Variable::name)
                    .forEach(read::add);
            Terms.variables(terms.encoding().up(relay)).stream()
                    .map(Variable::name)
                    .forEach(read::add);
            contacts.put(relay.name(), read);
            if (relay.kind() == Relay.Kind.TIMER) {
                timeouts.put(relay.name(), rules.timeout(relay.name()));
            }
        }
    }

    static void add(ModelBuilder model, StationTerms terms) {
        RouteErrands errands = new RouteErrands(terms);
        for (Route route : terms.plan().routes()) {
            Signal signal = terms.plan().signal(route.signal());
            List<Set<String>> rings = errands.ringsAround(route);
            List<Stage> setting = errands.setting(route, rings);
            List<Stage> running = errands.running(route, signal);
            Expr clear = and(route.covered().stream().map(terms::vacant).toList());
            if (terms.plan().isLine(signal.from())) {
                model.errand(new Errand(clear, ONWARD_SHARE, setting, running));
            } else {
                Expr facingAway =
                        terms.trains().headingFrom(signal.from(), signal.to()).now();
                model.errand(new Errand(
                        and(terms.heads(signal.from(), signal.to()), clear), ONWARD_SHARE, setting, running));
                Expr free = not(errands.isExpectedElsewhere(signal));
                model.errand(new Errand(and(facingAway, clear, free), REVERSING_SHARE, setting, running));
            }
        }
    }

    /** A route that its train turns away from stays locked, and bars the way to all who come against it. */
    private Expr isExpectedElsewhere(Signal signal) {
        return or(plan.section(signal.from()).neighbours().stream()
                .filter(next -> !next.equals(signal.to()))
                .flatMap(next -> plan.signalBetween(signal.from(), next).stream())
                .flatMap(other -> plan.routesFrom(other.id()).stream())
                .map(terms::locked)
                .toList());
    }

    private List<Stage> setting(Route route, List<Set<String>> rings) {
        List<String> throwing = new ArrayList<>();
        route.points().forEach((machine, position) -> {
            throwing.add(rules.unseat(machine, position.opposite()));
            throwing.add(rules.seat(machine, position));
        });
        List<Stage> stages = new ArrayList<>(List.of(new Stage(throwing, terms.lie(route.points()))));
        List<String> pressing = new ArrayList<>();
        for (Set<String> ring : rings) {
            List<String> found = ring.stream()
                    .filter(controls::containsKey)
                    .map(controls::get)
                    .toList();
            if (!found.isEmpty() && (pressing.isEmpty() || pressing.size() + found.size() <= MOST_CONTROLS)) {
                pressing.addAll(found);
                // Where the points could not be thrown, a button might lock another route.
                stages.add(new Stage(pressing, or(terms.locked(route), not(terms.lie(route.points())))));
            }
        }
        stages.add(new Stage(List.of(), terms.locked(route)));
        return stages;
    }

    private List<Stage> running(Route route, Signal signal) {
        List<String> automatic = new ArrayList<>();
        List<Expr> over = new ArrayList<>(List.of(not(terms.locked(route))));
        for (LevelCrossing crossing : plan.levelCrossingsOn(route)) {
            automatic.addAll(List.of(rules.lowerBarriers(crossing.id()), rules.raiseBarriers(crossing.id())));
            over.add(not(terms.closed(crossing)));
        }
        Set<String> feeding = new LinkedHashSet<>(List.of(route.lock(), signal.green()));
        for (int ring = 0; ring < 2 && !timeouts.isEmpty(); ring++) {
            List.copyOf(feeding).forEach(relay -> feeding.addAll(contacts.getOrDefault(relay, Set.of())));
        }
        feeding.stream().filter(timeouts::containsKey).map(timeouts::get).forEach(automatic::add);
        return List.of(
                new Stage(automatic, terms.pass(signal.from(), signal.to())),
                run(route, signal),
                new Stage(automatic, and(over)));
    }

    private Stage run(Route route, Signal signal) {
        List<String> moves = new ArrayList<>(List.of(rules.turn(signal.from(), signal.to())));
        String previous = signal.from();
        for (String section : route.path()) {
            moves.add(rules.enter(previous, section));
            moves.add(rules.leave(previous, section));
            previous = section;
        }
        String last = previous;
        for (String beyond : plan.section(last).neighbours()) {
            String before =
                    route.path().size() > 1 ? route.path().get(route.path().size() - 2) : signal.from();
            if (!beyond.equals(before) && plan.isLine(beyond)) {
                moves.add(rules.leave(last, beyond));
            }
        }
        // The stage ends when the train can go no further.
        return new Stage(moves, FALSE);
    }

    /**
     * The contacts that feed the route's lock, then those that feed them, and so on, so that its own buttons come
     * first. A relay that tests points in the wrong position only belongs to another route, and is not followed.
     */
    private List<Set<String>> ringsAround(Route route) {
        Set<String> seen = new HashSet<>(Set.of(route.lock()));
        List<Set<String>> rings = new ArrayList<>();
        Set<String> ring = Set.of(route.lock());
        for (int beyondButtons = 0; !ring.isEmpty() && beyondButtons < 2; ) {
            Set<String> next = new LinkedHashSet<>();
            for (String relay : ring) {
                Set<String> read = contacts.getOrDefault(relay, Set.of());
                if (!needsOtherPoints(read, route)) {
                    read.stream().filter(seen::add).forEach(next::add);
                }
            }
            beyondButtons += beyondButtons > 0 || next.stream().anyMatch(controls::containsKey) ? 1 : 0;
            rings.add(next);
            ring = next;
        }
        return rings;
    }

    private boolean needsOtherPoints(Set<String> read, Route route) {
        return route.points().entrySet().stream().anyMatch(need -> {
            Machine machine = plan.machine(need.getKey());
            return read.contains(machine.relay(need.getValue().opposite()))
                    && !read.contains(machine.relay(need.getValue()));
        });
    }
}
