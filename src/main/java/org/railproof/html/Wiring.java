package org.railproof.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railproof.circuit.CircuitEncoding;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.CircuitsAlone;
import org.railproof.circuit.Contacts;
import org.railproof.circuit.Diagram;
import org.railproof.circuit.Relay;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.relay.RelayStation;
import org.railproof.station.EndPosition;
import org.railproof.station.Plan;
import org.railproof.subject.Subject;

/**
 * A subject's relays as the page's scripts read them. A relay is known by its variable's index. A network of contacts
 * is true (a wire), false (a gap), {@code {front: relay}}, {@code {back: relay}}, {@code {series: [...]}} or {@code
 * {parallel: [...]}}.
 */
final class Wiring {
    /** When each coil in a diagram is energised, which the scripts cannot work out. Their values follow the variables'. */
    final List<Expr> probes = new ArrayList<>();

    final Map<Integer, Entry> relays = new LinkedHashMap<>();
    final List<Sheet> diagrams = new ArrayList<>();
    private final Model model;

    /** What the relay is, in words; it has no coils if something outside the circuits works it. */
    record Entry(String role, List<Coil> coils) {}

    /** It is fed by a {@code network}, or else by a diagram, in which it is the coil with this {@code label}. */
    record Coil(String label, List<Object> network) {}

    record Sheet(String name, List<Component> components) {}

    /** The part is a network of one contact, {@code {diode: true}} or {@code {coil: label, relay, probe}}. */
    record Component(String from, String to, Object part) {}

    Wiring(Subject subject) {
        model = subject.model();
        if (subject instanceof RelayStation station) {
            addCircuits(station.terms().encoding());
            addTrackside(station.plan());
        } else if (subject instanceof CircuitsAlone alone) {
            addCircuits(alone.encoding());
        }
    }

    private void addCircuits(CircuitEncoding encoding) {
        Circuits circuits = encoding.circuits();
        circuits.buttons().forEach(button -> outside(button.name(), "button"));
        circuits.inputs().forEach(input -> outside(input.name(), "input, worked from outside"));
        for (Relay relay : circuits.relays()) {
            List<Coil> coils = relay.kind().windings().stream()
                    .map(winding -> new Coil(
                            relay.name() + winding.suffix(),
                            Optional.ofNullable(relay.feeds().get(winding)).map(this::network).stream()
                                    .toList()))
                    .toList();
            relays.put(index(relay.name()), new Entry(role(relay.kind()), coils));
        }
        Map<String, Relay> byName = circuits.relays().stream().collect(Collectors.toMap(Relay::name, relay -> relay));
        for (Diagram diagram : circuits.diagrams()) {
            List<Component> components = new ArrayList<>();
            for (Diagram.Component each : diagram.components()) {
                components.add(new Component(each.from(), each.to(), part(each.part(), encoding, byName)));
            }
            diagrams.add(new Sheet(diagram.name(), components));
        }
    }

    private static String role(Relay.Kind kind) {
        return switch (kind) {
            case RELAY -> "relay";
            case STEEL -> "steel-core relay, which keeps its state without current";
            case TIMER -> "timer, slow to draw";
        };
    }

    private void addTrackside(Plan plan) {
        plan.sections()
                .forEach(section ->
                        outside(section.relay(), "track relay, drawn while section " + section.id() + " is vacant"));
        for (EndPosition position : EndPosition.values()) {
            plan.machines()
                    .forEach(machine -> outside(
                            machine.relay(position), "points relay, drawn while " + machine.id() + " lie " + position));
        }
        plan.levelCrossings()
                .forEach(crossing ->
                        outside(crossing.closedRelay(), "barrier relay, drawn while " + crossing.id() + " is closed"));
    }

    private void outside(String name, String role) {
        relays.put(index(name), new Entry(role, List.of()));
    }

    private Object part(Diagram.Part part, CircuitEncoding encoding, Map<String, Relay> byName) {
        if (part instanceof Diagram.Coil coil) {
            probes.add(encoding.energised(Objects.requireNonNull(byName.get(coil.relay())), coil.winding()));
            return new DrawnCoil(
                    coil.label(), index(coil.relay()), model.variables().size() + probes.size() - 1);
        }
        return part instanceof Contacts contacts ? network(contacts) : Map.of("diode", true);
    }

    record DrawnCoil(String coil, int relay, int probe) {}

    private Object network(Contacts contacts) {
        if (contacts instanceof Contacts.Contact contact) {
            return Map.of(contact.side() == Contacts.Side.FRONT ? "front" : "back", index(contact.name()));
        }
        if (contacts instanceof Contacts.Fixed) {
            return contacts == Contacts.Fixed.WIRE;
        }
        List<Object> parts = contacts.parts().stream().map(this::network).toList();
        return Map.of(contacts instanceof Contacts.Series ? "series" : "parallel", parts);
    }

    private int index(String name) {
        return model.indexOf(model.variable(name).orElseThrow());
    }
}
