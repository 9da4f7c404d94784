package org.railproof.station;

import java.util.ArrayList;
import java.util.List;
import org.railproof.station.Place.Kind;

/** A relay that the plan names, and what for. */
public record RelayUse(String relay, Role role, Place place) {

    /** What the relay does. */
    public enum Role {
        TRACK("track relay"),
        POSITION("position relay"),
        CLOSED("barrier detection relay"),
        LAMP("lamp relay"),
        LOCK("lock"),
        CLOSE("barrier control relay");

        private final String noun;

        Role(String noun) {
            this.noun = noun;
        }

        /** Whether the environment drives the relay; if not, the circuits define it. */
        public boolean isDriven() {
            return this == TRACK || this == POSITION || this == CLOSED;
        }
    }

    public static List<RelayUse> in(Plan plan) {
        List<RelayUse> uses = new ArrayList<>();
        for (Section section : plan.sections()) {
            uses.add(new RelayUse(
                    section.relay(), Role.TRACK, Kind.SECTION.of(section.id()).at("relay")));
        }
        for (Machine machine : plan.machines()) {
            for (EndPosition position : EndPosition.values()) {
                Place place = Kind.MACHINE.of(machine.id()).at(position + "_relay");
                uses.add(new RelayUse(machine.relay(position), Role.POSITION, place));
            }
        }
        for (Signal signal : plan.signals()) {
            uses.add(new RelayUse(
                    signal.green(), Role.LAMP, Kind.SIGNAL.of(signal.id()).at("green")));
            uses.add(new RelayUse(
                    signal.red(), Role.LAMP, Kind.SIGNAL.of(signal.id()).at("red")));
        }
        for (LevelCrossing crossing : plan.levelCrossings()) {
            Place place = Kind.LEVEL_CROSSING.of(crossing.id());
            uses.add(new RelayUse(crossing.closeRelay(), Role.CLOSE, place.at("close")));
            uses.add(new RelayUse(crossing.closedRelay(), Role.CLOSED, place.at("closed")));
        }
        plan.routes()
                .forEach(route -> uses.add(new RelayUse(
                        route.lock(), Role.LOCK, Kind.ROUTE.of(route.id()).at("lock"))));
        return uses;
    }

    /** "the green lamp relay of signal A". */
    public String purpose() {
        String which =
                switch (role) {
                    case LAMP -> place.key() + " ";
                    case POSITION -> place.key().replace("_relay", " ");
                    default -> "";
                };
        return "the " + which + role.noun + " of " + place;
    }
}
