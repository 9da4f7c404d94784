package org.railproof.campaign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Contacts;
import org.railproof.circuit.Contacts.Contact;
import org.railproof.circuit.Contacts.Fixed;
import org.railproof.circuit.Diagram;
import org.railproof.circuit.Diagram.Component;
import org.railproof.circuit.Normal;
import org.railproof.circuit.Relay;
import org.railproof.circuit.Relay.Winding;
import org.railproof.input.Position;

/** Lists every single fault of some circuits, in the order in which they are written. */
final class Faults {
    private final Circuits circuits;
    private final List<Fault> faults = new ArrayList<>();
    private final Map<String, Integer> timesNamed = new HashMap<>();

    private Faults(Circuits circuits) {
        this.circuits = circuits;
    }

    static List<Fault> of(Circuits circuits) {
        Faults list = new Faults(circuits);
        circuits.relays().forEach(list::addFaultsOf);
        circuits.diagrams().forEach(list::addFaultsOf);
        list.addDrivenRelays();
        return List.copyOf(list.faults);
    }

    private void add(String name, Position position, Supplier<Circuits> faulty) {
        int times = timesNamed.merge(name, 1, Integer::sum);
        faults.add(new Fault(times == 1 ? name : name + " #" + times, position, faulty));
    }

    private void addFaultsOf(Relay relay) {
        relay.feeds().forEach((winding, feed) -> {
            List<Contact> contacts = feed.contacts();
            for (int i = 0; i < contacts.size(); i++) {
                int place = i;
                Contact contact = contacts.get(place);
                Function<Contacts, Supplier<Circuits>> with =
                        part -> () -> replace(relay, rewired(relay, winding, replaceAt(feed, place, part)));
                String name = relay.name() + winding.suffix() + ": " + contact.text();
                add(name + " bridged", contact.position(), with.apply(Fixed.WIRE));
                add(name + " cut", contact.position(), with.apply(Fixed.GAP));
                add(name + " reversed", contact.position(), with.apply(contact.negated()));
            }
        });
        for (Normal state : Normal.values()) {
            add(stuck(relay.name(), state), relay.position(), () -> replace(relay, relay.stuckAt(state)));
        }
    }

    private static String stuck(String relay, Normal state) {
        return relay + " stuck " + state.word();
    }

    private static Contacts replaceAt(Contacts feed, int place, Contacts replacement) {
        AtomicInteger next = new AtomicInteger();
        return feed.map(contact -> next.getAndIncrement() == place ? replacement : contact);
    }

    private static Relay rewired(Relay relay, Winding winding, Contacts feed) {
        Map<Winding, Contacts> feeds = new LinkedHashMap<>(relay.feeds());
        feeds.put(winding, feed);
        return relay.withFeeds(feeds);
    }

    private Circuits replace(Relay sound, Relay faulty) {
        return mapRelays(relay -> relay.name().equals(sound.name()) ? faulty : relay);
    }

    private Circuits mapRelays(UnaryOperator<Relay> change) {
        return circuits.withRelays(circuits.relays().stream().map(change).toList());
    }

    private void addFaultsOf(Diagram diagram) {
        for (int i = 0; i < diagram.components().size(); i++) {
            int place = i;
            Component component = diagram.components().get(place);
            Diagram.Part part = component.part();
            if (part instanceof Diagram.Coil || part == Fixed.GAP) {
                continue;
            }
            String name = diagram.name() + ": " + component.from() + " " + component.to() + " "
                    + (part instanceof Contact contact ? contact.text() : part == Fixed.WIRE ? "wire" : "diode");
            Function<Component, Supplier<Circuits>> with = faulty -> () -> replace(diagram, place, faulty);
            if (part != Fixed.WIRE) {
                add(name + " bridged", component.position(), with.apply(withPart(component, Fixed.WIRE)));
            }
            add(name + " cut", component.position(), with.apply(withPart(component, Fixed.GAP)));
            if (part != Fixed.WIRE) {
                add(name + " reversed", component.position(), with.apply(reversed(component)));
            }
        }
    }

    private static Component withPart(Component component, Diagram.Part part) {
        return new Component(component.from(), component.to(), part, component.position());
    }

    private static Component reversed(Component component) {
        return component.part() instanceof Contact contact
                ? withPart(component, contact.negated())
                : new Component(component.to(), component.from(), component.part(), component.position());
    }

    private Circuits replace(Diagram sound, int place, Component faulty) {
        List<Component> components = new ArrayList<>(sound.components());
        components.set(place, faulty);
        return circuits.withDiagrams(circuits.diagrams().stream()
                .map(diagram -> diagram.name().equals(sound.name()) ? withComponents(sound, components) : diagram)
                .toList());
    }

    private static Diagram withComponents(Diagram diagram, List<Component> components) {
        return new Diagram(diagram.name(), components, diagram.position());
    }

    /** Track relays, points relays and inputs. The world goes on, and their contacts no longer follow it. */
    private void addDrivenRelays() {
        Map<String, Position> driven = new LinkedHashMap<>();
        Stream.concat(
                        circuits.relays().stream()
                                .flatMap(relay -> relay.feeds().values().stream())
                                .flatMap(feed -> feed.contacts().stream()),
                        circuits.diagrams().stream()
                                .flatMap(diagram -> diagram.components().stream())
                                .flatMap(each -> each.part() instanceof Contact one ? Stream.of(one) : Stream.empty()))
                .forEach(contact -> driven.putIfAbsent(contact.name(), contact.position()));
        circuits.relays().forEach(relay -> driven.remove(relay.name()));
        circuits.buttons().forEach(button -> driven.remove(button.name()));
        driven.forEach((name, position) -> {
            for (Normal state : Normal.values()) {
                add(stuck(name, state), position, () -> frozen(name, state));
            }
        });
    }

    private Circuits frozen(String name, Normal state) {
        Function<Contact, Fixed> fixed =
                contact -> contact.conducts(any -> state == Normal.DRAWN) ? Fixed.WIRE : Fixed.GAP;
        Circuits rewired = mapRelays(relay -> {
            Map<Winding, Contacts> feeds = new LinkedHashMap<>(relay.feeds());
            feeds.replaceAll((winding, feed) ->
                    feed.map(contact -> contact.name().equals(name) ? fixed.apply(contact) : contact));
            return relay.withFeeds(feeds);
        });
        UnaryOperator<Component> freeze = component ->
                component.part() instanceof Contact contact && contact.name().equals(name)
                        ? withPart(component, fixed.apply(contact))
                        : component;
        return rewired.withDiagrams(circuits.diagrams().stream()
                .map(diagram -> withComponents(
                        diagram, diagram.components().stream().map(freeze).toList()))
                .toList());
    }
}
