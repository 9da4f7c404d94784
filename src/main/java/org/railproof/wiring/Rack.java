package org.railproof.wiring;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Contacts;
import org.railproof.circuit.Normal;
import org.railproof.circuit.Relay;
import org.railproof.circuit.Relay.Winding;
import org.railproof.input.Position;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Names;
import org.railproof.station.Plan;
import org.railproof.station.Route;

/** A relay rack that is being wired for a plan, with the contacts that any wiring needs. */
final class Rack {
    static final Position NOWHERE = Position.of(Path.of("standard circuits"));

    private final Plan plan;
    private final Names names;
    private final Map<List<String>, String> given = new HashMap<>();
    private final List<Circuits.Button> buttons = new ArrayList<>();
    private final List<Relay> relays = new ArrayList<>();

    Rack(Plan plan) {
        this.plan = plan;
        this.names = new Names(plan.relays());
    }

    /** The name of the relay that has this role for this object. Nothing else has that name. */
    String name(String role, String id) {
        return given.computeIfAbsent(List.of(role, id), key -> names.relay(role, id));
    }

    /** The name of a relay that assists another, and is called after it. */
    String companion(String relay, String role) {
        return given.computeIfAbsent(List.of("", relay, role), key -> names.relay("", relay + role));
    }

    /** Adds a button, and gives its name. */
    String button(String role, String id) {
        String name = names.relay(role, id);
        buttons.add(new Circuits.Button(name, NOWHERE));
        return name;
    }

    void relay(String name, Normal normal, Contacts feed) {
        relays.add(new Relay(name, Relay.Kind.RELAY, normal, Map.of(Winding.ONLY, feed), NOWHERE));
    }

    void steel(String name, Normal normal, Contacts draw, Contacts drop) {
        relays.add(new Relay(name, Relay.Kind.STEEL, normal, Map.of(Winding.DRAW, draw, Winding.DROP, drop), NOWHERE));
    }

    Circuits circuits() {
        return new Circuits(buttons, List.of(), relays, List.of(), List.of(), List.of());
    }

    Contacts vacant(String section) {
        return front(plan.section(section).relay());
    }

    Contacts occupied(String section) {
        return vacant(section).negated();
    }

    /** The route's points lie right. */
    Contacts pointsSet(Route route) {
        return all(route.points().entrySet().stream()
                .map(need -> front(plan.machine(need.getKey()).relay(need.getValue()))));
    }

    /** Its path and overlap are vacant. */
    Contacts clear(Route route) {
        return all(route.covered().stream().map(this::vacant));
    }

    /** Its level crossings are closed. */
    Contacts roadsClosed(Route route) {
        return all(plan.levelCrossingsOn(route).stream().map(road -> front(road.closedRelay())));
    }

    /** The other routes that the table lists as conflicting. */
    List<Route> rivals(Route route) {
        return route.conflicts().stream()
                .filter(other -> !other.equals(route.id()))
                .map(plan::route)
                .toList();
    }

    /** The routes that have the level crossing on their path. */
    List<Route> routesOver(LevelCrossing road) {
        return road.sections().stream()
                .flatMap(section -> plan.routesCovering(section).stream()
                        .filter(route -> route.path().contains(section)))
                .distinct()
                .toList();
    }

    /** The route's stop signals show red, but for those that may clear for a route that it allows, such as the onward one. */
    Contacts protectedBySignals(Route route) {
        Set<String> conflicts = new HashSet<>(route.conflicts());
        return all(route.stop().stream()
                .filter(signal -> plan.routesFrom(signal).stream().allMatch(other -> conflicts.contains(other.id())))
                .map(signal -> front(plan.signal(signal).red())));
    }

    /** The first step of the release sequence: the train is in the first release section, and not in the second. */
    Contacts arriving(Route route) {
        List<String> release = route.release();
        return release.size() == 1 ? occupied(release.get(0)) : all(occupied(release.get(0)), vacant(release.get(1)));
    }

    /** The second step: it has left the first release section, for the second if there is one. */
    Contacts passed(Route route) {
        List<String> release = route.release();
        return release.size() == 1 ? vacant(release.get(0)) : all(vacant(release.get(0)), occupied(release.get(1)));
    }

    static Contacts front(String name) {
        return new Contacts.Contact(name, Contacts.Side.FRONT, NOWHERE);
    }

    static Contacts back(String name) {
        return front(name).negated();
    }

    static Contacts all(Contacts... parts) {
        return all(Stream.of(parts));
    }

    static Contacts all(Stream<Contacts> parts) {
        return Contacts.series(parts.filter(part -> part != Contacts.Fixed.WIRE)
                .flatMap(part -> part instanceof Contacts.Series ? part.parts().stream() : Stream.of(part))
                .toList());
    }

    static Contacts any(Contacts... parts) {
        return any(Stream.of(parts));
    }

    static Contacts any(Stream<Contacts> parts) {
        return Contacts.parallel(parts.filter(part -> part != Contacts.Fixed.GAP)
                .flatMap(part -> part instanceof Contacts.Parallel ? part.parts().stream() : Stream.of(part))
                .toList());
    }
}
