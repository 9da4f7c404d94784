package org.railproof.circuit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.circuit.Relay.Winding;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Suggestions;
import org.railproof.ltl.Formula;
import org.railproof.model.Terms;

/** The well-formedness of circuits: each name is declared once, and each coil is fed once. */
public final class CircuitCheck {
    private final Circuits circuits;
    private final Diagnostics diagnostics;
    private final Set<String> driven;
    private final Set<String> readable = new LinkedHashSet<>();
    private final Map<String, Relay> relays = new LinkedHashMap<>();
    private final Map<Diagram.Coil, Position> drawnCoils = new HashMap<>();

    /** {@code driven} names the relays that the environment drives, which circuits read and never declare. */
    public CircuitCheck(Circuits circuits, Collection<String> driven, Diagnostics diagnostics) {
        this.circuits = circuits;
        this.diagnostics = diagnostics;
        this.driven = new HashSet<>(driven);
        readable.addAll(circuits.declarations().keySet());
        readable.addAll(driven);
        circuits.relays().forEach(relay -> relays.putIfAbsent(relay.name(), relay));
    }

    /** Reports every breach. */
    public void run() {
        checkDeclarations();
        circuits.diagrams().forEach(this::checkDiagram);
        circuits.relays().forEach(this::checkFeeds);
        for (Circuits.Assertion assertion : circuits.assertions()) {
            assertion.formula().contacts().forEach(contact -> checkAsserted(contact, assertion.name()));
        }
        for (Circuits.TemporalAssertion assertion : circuits.temporalAssertions()) {
            Formula.atoms(assertion.formula()).stream()
                    .flatMap(atom -> Terms.variables(atom).stream())
                    .map(variable -> new Contacts.Contact(variable.name(), Contacts.Side.FRONT, assertion.position()))
                    .forEach(contact -> checkAsserted(contact, assertion.name()));
        }
        checkPropertyNames(CircuitProperties.generatedNames(circuits));
    }

    /** Reports each contact that belongs to nothing; {@code owner} says where the network stands, for the message. */
    public void checkContacts(Contacts network, String owner) {
        for (Contacts.Contact contact : network.contacts()) {
            if (contact.name().equals(Circuits.IDLE)) {
                diagnostics.error(contact.position(), owner + " reads 'idle', which only an assertion may");
            } else if (!readable.contains(contact.name())) {
                String hint = Suggestions.didYouMean(contact.name(), readable);
                String advice =
                        driven.isEmpty() ? "; declare it as an input, or verify the station that drives it" : "";
                diagnostics.error(
                        contact.position(),
                        owner + " reads '" + contact.name() + "', which is no relay, input or button"
                                + (hint.isEmpty() ? advice : hint));
            }
        }
    }

    private void checkAsserted(Contacts.Contact contact, String assertion) {
        if (!contact.name().equals(Circuits.IDLE)) {
            checkContacts(contact, "assertion " + assertion);
        }
    }

    private void checkDeclarations() {
        Map<String, Position> seen = new HashMap<>();
        circuits.buttons().forEach(button -> declare(button.name(), button.position(), seen));
        circuits.inputs().forEach(input -> declare(input.name(), input.position(), seen));
        circuits.relays().forEach(relay -> declare(relay.name(), relay.position(), seen));
    }

    private void declare(String name, Position position, Map<String, Position> seen) {
        if (name.equals(Circuits.IDLE)) {
            diagnostics.error(position, "'idle' says that the circuits have settled; choose another name");
        } else if (driven.contains(name)) {
            diagnostics.error(position, "'" + name + "' is driven by the track, so the circuits must not define it");
        }
        once("'" + name + "' is declared", name, position, seen);
    }

    private <K> void once(String what, K key, Position position, Map<K, Position> seen) {
        Position other = seen.putIfAbsent(key, position);
        if (other != null) {
            diagnostics.error(position, what + " twice; the other is at " + other);
        }
    }

    private void checkFeeds(Relay relay) {
        relay.feeds().values().forEach(feed -> checkContacts(feed, "relay " + relay.name()));
        for (Winding winding : relay.kind().windings()) {
            Diagram.Coil coil = new Diagram.Coil(relay.name(), winding);
            Position drawnAt = drawnCoils.get(coil);
            if (drawnAt == null && !relay.feeds().containsKey(winding)) {
                diagnostics.error(relay.position(), "coil " + coil.label() + " has no equation, and is in no diagram");
            } else if (drawnAt != null && relay.feeds().containsKey(winding)) {
                diagnostics.error(drawnAt, "coil " + coil.label() + " already has an equation at " + relay.position());
            }
        }
    }

    private void checkDiagram(Diagram diagram) {
        String owner = "diagram " + diagram.name();
        Map<String, List<Position>> uses = new LinkedHashMap<>();
        for (Diagram.Component component : diagram.components()) {
            if (component.from().equals(component.to())) {
                diagnostics.error(
                        component.position(), owner + " has a component from " + component.to() + " to itself");
            }
            for (String node : List.of(component.from(), component.to())) {
                uses.computeIfAbsent(node, key -> new ArrayList<>()).add(component.position());
            }
            if (component.part() instanceof Contacts contact) {
                checkContacts(contact, owner);
            } else if (component.part() instanceof Diagram.Coil coil) {
                checkCoil(coil, component.position());
            }
        }
        for (String pole : List.of(Diagram.PLUS, Diagram.MINUS)) {
            if (uses.remove(pole) == null) {
                diagnostics.warning(
                        diagram.position(), owner + " is not joined to the pole " + pole + ", so no current runs");
            }
        }
        uses.forEach((node, places) -> {
            if (places.size() == 1) {
                diagnostics.warning(places.get(0), "node " + node + " of " + owner + " leads nowhere");
            }
        });
        if (!diagnostics.hasErrors() && !Currents.isTractable(diagram)) {
            diagnostics.error(
                    diagram.position(),
                    owner
                            + " is too densely meshed to encode exactly; split it, or join one end of each coil to a pole");
        }
    }

    private void checkCoil(Diagram.Coil coil, Position position) {
        Relay relay = relays.get(coil.relay());
        if (relay == null) {
            diagnostics.error(
                    position,
                    "coil " + coil.label() + " belongs to no relay that the circuits declare"
                            + Suggestions.didYouMean(coil.relay(), relays.keySet()));
        } else if (relay.kind().windings().contains(coil.winding())) {
            once("coil " + coil.label() + " is drawn", coil, position, drawnCoils);
        } else {
            List<String> labels = relay.kind().windings().stream()
                    .map(winding -> relay.name() + winding.suffix())
                    .toList();
            diagnostics.error(position, "there is no coil " + coil.label() + "; write " + String.join(" or ", labels));
        }
    }

    /** Reports each assertion or diagram whose property would have one of these names, which others have taken. */
    public void checkPropertyNames(Collection<String> others) {
        Set<String> taken = new HashSet<>(others);
        Map<String, Position> claimed = new HashMap<>();
        for (Map.Entry<String, Position> claim : CircuitProperties.chosenNames(circuits)) {
            once("the property " + claim.getKey() + " is stated", claim.getKey(), claim.getValue(), claimed);
            if (taken.contains(claim.getKey())) {
                diagnostics.error(
                        claim.getValue(), claim.getKey() + " is the name of a generated property; choose another");
            }
        }
    }
}
