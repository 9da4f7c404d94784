package org.railproof.relay;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.railproof.circuit.CircuitCheck;
import org.railproof.circuit.CircuitReader;
import org.railproof.circuit.Circuits;
import org.railproof.circuit.Contacts;
import org.railproof.circuit.Normal;
import org.railproof.circuit.Relay;
import org.railproof.exchange.rsl.RslCircuits;
import org.railproof.exchange.rsl.RslSystem;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostic;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.relay.Installation.Wiring;
import org.railproof.station.Machine;
import org.railproof.station.Place;
import org.railproof.station.Places;
import org.railproof.station.Plan;
import org.railproof.station.RelayUse;
import org.railproof.station.StationFile;
import org.railproof.station.StationFile.UnsafeTable;
import org.railproof.wiring.StandardWiring;

/** Brings a plan and its circuits together, and reports every breach of either at once. */
final class StationLoader {
    private final Plan plan;
    private final Places places;
    private final List<Path> sources;
    private final Diagnostics diagnostics;

    private StationLoader(Plan plan, Places places, List<Path> sources, Diagnostics diagnostics) {
        this.plan = plan;
        this.places = places;
        this.sources = new ArrayList<>(sources);
        this.diagnostics = diagnostics;
    }

    static Installation load(Source source, List<Path> replacements, UnsafeTable unsafe) {
        Diagnostics diagnostics = new Diagnostics();
        StationFile file = StationFile.read(source, unsafe, diagnostics);
        StationLoader loader = new StationLoader(file.plan(), file.places(), file.sources(), diagnostics);
        List<Supplier<Source>> files = new ArrayList<>();
        replacements.forEach(path -> files.add(() -> Source.read(path)));
        if (files.isEmpty()) {
            file.circuits().forEach(reference -> files.add(reference::read));
        }
        if (!files.isEmpty()) {
            return loader.install(loader.readCircuits(loader.open(files)), Wiring.INSTALLED);
        }
        diagnostics.throwIfErrors();
        diagnostics.warning(
                source.position(),
                "the station names no circuits: its route table is verified on standard circuits, and no installed"
                        + " circuit is verified");
        return loader.install(StandardWiring.of(file.plan()), Wiring.STANDARD);
    }

    static Installation of(Plan plan, Circuits circuits) {
        Diagnostics diagnostics = new Diagnostics();
        Places places = new Places(Position.of(Path.of("plan")));
        StationFile.check(plan, places, UnsafeTable.ALLOW, diagnostics);
        return new StationLoader(plan, places, List.of(), diagnostics).install(circuits, Wiring.INSTALLED);
    }

    /** Without all of its circuits, a station would seem to lack every relay; so a missing file ends the reading. */
    private List<Source> open(List<Supplier<Source>> files) {
        List<Source> opened = new ArrayList<>();
        for (Supplier<Source> file : files) {
            try {
                opened.add(file.get());
            } catch (BadInputException e) {
                e.diagnostics().forEach(each -> diagnostics.error(each.position(), each.message()));
            }
        }
        if (opened.size() < files.size()) {
            diagnostics.throwIfErrors();
        }
        opened.forEach(source -> sources.add(source.path()));
        return opened;
    }

    private Circuits readCircuits(List<Source> files) {
        List<Circuits> read = new ArrayList<>();
        List<Source> generated = files.stream().filter(RslSystem::recognises).toList();
        files.stream()
                .filter(file -> !generated.contains(file))
                .forEach(file -> read.add(CircuitReader.read(file, diagnostics)));
        if (!generated.isEmpty()) {
            Set<String> external = new HashSet<>(StationTerms.drivenRelays(plan).keySet());
            read.forEach(circuits -> external.addAll(circuits.declarations().keySet()));
            read.add(RslCircuits.read(generated, external, diagnostics));
        }
        return Circuits.join(read);
    }

    private Installation install(Circuits circuits, Wiring wiring) {
        CircuitCheck check =
                new CircuitCheck(circuits, StationTerms.drivenRelays(plan).keySet(), diagnostics);
        check.run();
        checkRelays(circuits);
        Map<String, Contacts> locking = new HashMap<>();
        for (Machine machine : plan.machines()) {
            Position position = places.of(Place.Kind.MACHINE.of(machine.id()).at("free"));
            machine.free()
                    .flatMap(text -> CircuitReader.expression(text, position, diagnostics))
                    .ifPresent(free -> {
                        check.checkContacts(free, "free of machine " + machine.id());
                        locking.put(machine.id(), free);
                    });
        }
        diagnostics.throwIfErrors();
        List<String> warnings =
                diagnostics.warnings().stream().map(Diagnostic::toString).toList();
        return new Installation(plan, circuits, wiring, locking, List.copyOf(sources), warnings);
    }

    private void checkRelays(Circuits circuits) {
        Map<String, Relay> relays = new LinkedHashMap<>();
        circuits.relays().forEach(relay -> relays.putIfAbsent(relay.name(), relay));
        Map<String, Position> declared = circuits.declarations();
        for (RelayUse use : RelayUse.in(plan)) {
            Position position = places.of(use.place());
            String what = use.relay() + ", " + use.purpose() + ", ";
            Relay relay = relays.get(use.relay());
            if (use.role().isDriven()) {
                if (use.relay().equals(Circuits.IDLE)) {
                    diagnostics.error(
                            position, what + "has the name that says the circuits have settled; choose another");
                }
            } else if (relay == null && declared.containsKey(use.relay())) {
                diagnostics.error(
                        position, what + "must be a relay, but is a button or input at " + declared.get(use.relay()));
            } else if (relay == null) {
                diagnostics.error(
                        position,
                        what + "is not defined in the circuits" + Suggestions.didYouMean(use.relay(), relays.keySet()));
            } else if (use.role() == RelayUse.Role.LOCK && relay.normal() != Normal.DRAWN) {
                diagnostics.error(relay.position(), what + "must be drawn in the normal state");
            }
        }
    }
}
