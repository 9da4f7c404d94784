package org.railproof.wiring;

import static org.railproof.wiring.Rack.NOWHERE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Contacts;
import org.railproof.circuit.Diagram;
import org.railproof.circuit.Relay;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Machine;
import org.railproof.station.Names;
import org.railproof.station.Plan;
import org.railproof.station.Route;
import org.railproof.station.Section;
import org.railproof.station.Signal;
import org.railproof.wiring.WiringStyle.Wired;

/** Takes every hint out of a wiring, and keeps its behaviour. */
final class Scrambler {
    private final Random random;
    private final Names taken = new Names(List.of());
    private final Map<String, String> names = new HashMap<>();
    private final List<Diagram> diagrams = new ArrayList<>();

    Scrambler(long seed) {
        random = new Random(seed);
    }

    Wired scramble(Wired wired) {
        List<Circuits.Button> buttons = shuffled(wired.circuits().buttons()).stream()
                .map(button -> new Circuits.Button(name(button.name()), NOWHERE))
                .toList();
        List<Relay> relays =
                shuffled(wired.circuits().relays()).stream().map(this::scramble).toList();
        return new Wired(
                rename(wired.plan()), new Circuits(buttons, List.of(), relays, diagrams, List.of(), List.of()));
    }

    private Relay scramble(Relay relay) {
        Map<Relay.Winding, Contacts> feeds = new EnumMap<>(Relay.Winding.class);
        relay.feeds().forEach((winding, feed) -> {
            if (random.nextInt(8) == 0) {
                Diagram.Coil coil = new Diagram.Coil(name(relay.name()), winding);
                List<Diagram.Component> parts =
                        new ArrayList<>(List.of(new Diagram.Component("n", "-", coil, NOWHERE)));
                draw(scramble(feed), "+", "n", parts);
                diagrams.add(new Diagram("d" + diagrams.size(), shuffled(parts), NOWHERE));
            } else {
                feeds.put(winding, scramble(feed));
            }
        });
        return new Relay(name(relay.name()), relay.kind(), relay.normal(), feeds, NOWHERE);
    }

    private Contacts scramble(Contacts network) {
        if (network instanceof Contacts.Contact contact) {
            return new Contacts.Contact(name(contact.name()), contact.side(), NOWHERE);
        }
        List<Contacts> parts =
                shuffled(network.parts()).stream().map(this::scramble).toList();
        return parts.isEmpty()
                ? network
                : network instanceof Contacts.Series ? Contacts.series(parts) : Contacts.parallel(parts);
    }

    private void draw(Contacts network, String from, String to, List<Diagram.Component> drawn) {
        if (network instanceof Diagram.Part part) {
            drawn.add(new Diagram.Component(from, to, part, NOWHERE));
        } else if (network instanceof Contacts.Parallel) {
            network.parts().forEach(part -> draw(part, from, to, drawn));
        } else {
            String middle = taken.fresh("n_");
            draw(network.parts().get(0), from, middle, drawn);
            draw(Contacts.series(network.parts().subList(1, network.parts().size())), middle, to, drawn);
        }
    }

    private Plan rename(Plan plan) {
        return new Plan(
                plan.name(),
                plan.lines(),
                plan.sections().stream()
                        .map(it ->
                                new Section(it.id(), name(it.relay()), it.kind(), it.near(), it.far(), it.passages()))
                        .toList(),
                plan.machines().stream()
                        .map(it -> new Machine(
                                it.id(), name(it.plusRelay()), name(it.minusRelay()), it.normal(), Optional.empty()))
                        .toList(),
                plan.signals().stream()
                        .map(it -> new Signal(it.id(), it.from(), it.to(), name(it.green()), name(it.red())))
                        .toList(),
                plan.levelCrossings().stream()
                        .map(it -> new LevelCrossing(
                                it.id(), it.sections(), name(it.closeRelay()), name(it.closedRelay())))
                        .toList(),
                plan.routes().stream()
                        .map(it -> new Route(
                                it.id(),
                                it.signal(),
                                it.path(),
                                it.overlap(),
                                it.points(),
                                it.stop(),
                                it.signalRelease(),
                                it.release(),
                                it.conflicts(),
                                name(it.lock())))
                        .toList());
    }

    private String name(String old) {
        return names.computeIfAbsent(old, key -> taken.fresh("k" + Integer.toString(random.nextInt(1 << 24), 36)));
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
