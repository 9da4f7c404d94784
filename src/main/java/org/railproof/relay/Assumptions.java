package org.railproof.relay;

import java.util.ArrayList;
import java.util.List;
import org.railproof.output.Text;
import org.railproof.station.Machine;
import org.railproof.station.Plan;

/** What the model of a station takes for granted. */
final class Assumptions {
    private static final int MOST_NAMED = 8;

    private Assumptions() {}

    static List<String> of(Installation installation) {
        Plan plan = installation.plan();
        List<String> all = new ArrayList<>();
        if (installation.wiring() == Installation.Wiring.STANDARD) {
            all.add("The circuits are standard ones, wired from the route table: no installed circuit was verified.");
        }
        all.add("Drivers obey signals: no train passes one, or reverses towards one, unless it shows green alone.");
        all.add("Trains come only from a line with an entry signal, never divide, and reverse only towards a signal.");
        all.add("Detection is perfect: track and position relays show the truth at once.");
        all.add("Relays switch in any order and never fail, and they settle before anything outside moves again.");
        List<String> assumed = plan.machines().stream()
                .filter(machine -> machine.free().isEmpty())
                .map(Machine::id)
                .toList();
        if (!assumed.isEmpty()) {
            all.add("Points locking is assumed, not verified, for "
                    + (assumed.size() == plan.machines().size()
                            ? "all points"
                            : "points " + Text.some(assumed, MOST_NAMED))
                    + ": unless 'free' is given, they move only while vacant and held by no locked route.");
        }
        if (!plan.levelCrossings().isEmpty()) {
            all.add("Barriers move only as their relay orders, and road users keep clear while they are down.");
        }
        return all;
    }
}
