package org.railproof.station;

import java.util.function.Supplier;

/** Names the relays that a file leaves unnamed, after their objects. */
final class DefaultRelays {
    private final Names names;

    private DefaultRelays(Plan plan) {
        names = new Names(plan.relays());
    }

    /** The plan with a name in place of each empty one. No derived name is one that the plan already uses. */
    static Plan fill(Plan plan) {
        DefaultRelays defaults = new DefaultRelays(plan);
        return new Plan(
                plan.name(),
                plan.lines(),
                plan.sections().stream().map(defaults::section).toList(),
                plan.machines().stream().map(defaults::machine).toList(),
                plan.signals().stream().map(defaults::signal).toList(),
                plan.levelCrossings().stream().map(defaults::levelCrossing).toList(),
                plan.routes().stream().map(defaults::route).toList());
    }

    private Section section(Section section) {
        String relay = orElse(section.relay(), () -> names.track(section.id()));
        return new Section(section.id(), relay, section.kind(), section.near(), section.far(), section.passages());
    }

    private Machine machine(Machine machine) {
        return new Machine(
                machine.id(),
                orElse(machine.plusRelay(), () -> names.position(machine.id(), EndPosition.PLUS)),
                orElse(machine.minusRelay(), () -> names.position(machine.id(), EndPosition.MINUS)),
                machine.normal(),
                machine.free());
    }

    private Signal signal(Signal signal) {
        return new Signal(
                signal.id(),
                signal.from(),
                signal.to(),
                orElse(signal.green(), () -> names.green(signal.id())),
                orElse(signal.red(), () -> names.red(signal.id())));
    }

    private LevelCrossing levelCrossing(LevelCrossing crossing) {
        return new LevelCrossing(
                crossing.id(),
                crossing.sections(),
                orElse(crossing.closeRelay(), () -> names.close(crossing.id())),
                orElse(crossing.closedRelay(), () -> names.closed(crossing.id())));
    }

    private Route route(Route route) {
        return new Route(
                route.id(),
                route.signal(),
                route.path(),
                route.overlap(),
                route.points(),
                route.stop(),
                route.signalRelease(),
                route.release(),
                route.conflicts(),
                orElse(route.lock(), () -> names.lock(route.id())));
    }

    private static String orElse(String given, Supplier<String> derived) {
        return given.isBlank() ? derived.get() : given;
    }
}
