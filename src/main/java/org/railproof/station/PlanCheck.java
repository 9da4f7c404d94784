package org.railproof.station;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.railproof.station.Place.Kind;

/** The well-formedness of a plan, apart from its circuits. */
public final class PlanCheck {
    private PlanCheck() {}

    /** Every breach, warnings included. */
    public static List<PlanBreach> breaches(Plan plan) {
        List<PlanBreach> breaches = new ArrayList<>();
        run(plan, breaches::add);
        return breaches;
    }

    /** Hands over each breach as it is found, so that the caller can stop a flood of them by throwing. */
    static void run(Plan plan, Consumer<PlanBreach> sink) {
        Findings findings = new Findings(sink);
        findings.declare(Kind.LINE, plan.lines());
        findings.declare(Kind.SECTION, plan.sections().stream().map(Section::id).toList());
        findings.declare(Kind.MACHINE, plan.machines().stream().map(Machine::id).toList());
        findings.declare(Kind.SIGNAL, plan.signals().stream().map(Signal::id).toList());
        findings.declare(
                Kind.LEVEL_CROSSING,
                plan.levelCrossings().stream().map(LevelCrossing::id).toList());
        findings.declare(Kind.ROUTE, plan.routes().stream().map(Route::id).toList());
        new LayoutCheck(plan, findings).run();
        plan.routes().forEach(route -> new RouteCheck(plan, route, findings).run());
        new ConflictCheck(plan, findings).run();
        checkRelays(plan, findings);
        checkLockSpellings(plan, findings);
    }

    /** A lock is declared by being named, so a slip of the finger makes a second one, and no look-up fails. */
    private static void checkLockSpellings(Plan plan, Findings findings) {
        Map<String, Route> first = new HashMap<>();
        for (Route route : plan.routes()) {
            Route other = first.putIfAbsent(spelling(route.lock()), route);
            if (other != null
                    && !other.lock().equals(route.lock())
                    && !other.id().equalsIgnoreCase(route.id())) {
                findings.warning(
                        Kind.ROUTE.of(route.id()).at("lock"),
                        "route " + route.id() + " has the lock '" + route.lock() + "', and route " + other.id()
                                + " has '" + other.lock() + "'; these are two relays");
            }
        }
    }

    private static String spelling(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace(".", "")
                .replace(" ", "");
    }

    private static void checkRelays(Plan plan, Findings findings) {
        Map<String, RelayUse> first = new HashMap<>();
        for (RelayUse use : RelayUse.in(plan)) {
            RelayUse other = first.putIfAbsent(use.relay(), use);
            if (other != null && (use.role() != RelayUse.Role.LOCK || other.role() != RelayUse.Role.LOCK)) {
                findings.error(
                        use.place(), "relay " + use.relay() + " is both " + other.purpose() + " and " + use.purpose());
            }
        }
    }
}
