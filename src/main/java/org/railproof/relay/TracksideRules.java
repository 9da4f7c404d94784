package org.railproof.relay;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.railproof.circuit.Contacts;
import org.railproof.model.Expr;
import org.railproof.model.Variable;
import org.railproof.station.EndPosition;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Machine;
import org.railproof.station.Plan;
import org.railproof.station.Section;

/** How points and barriers move. */
final class TracksideRules {
    private TracksideRules() {}

    /** Adds the rules; {@code locking} holds the parsed {@code free} of each machine that gives one. */
    static void add(Events events, StationTerms terms, Map<String, Contacts> locking) {
        for (Machine machine : terms.plan().machines()) {
            Contacts given = locking.get(machine.id());
            Expr free = given == null
                    ? assumedFree(terms, machine)
                    : terms.encoding().formula(given);
            addMachine(events, terms, machine, free);
        }
        terms.plan().levelCrossings().forEach(crossing -> addBarriers(events, terms, crossing));
    }

    private static Expr assumedFree(StationTerms terms, Machine machine) {
        Plan plan = terms.plan();
        List<Expr> parts = new ArrayList<>();
        for (Section section : plan.sectionsThrownBy(machine.id())) {
            parts.add(terms.vacant(section.id()));
            plan.routesCovering(section.id()).forEach(route -> parts.add(terms.drawn(route.lock())));
        }
        plan.routesSetting(machine.id()).forEach(route -> parts.add(terms.drawn(route.lock())));
        return and(parts);
    }

    private static void addMachine(Events events, StationTerms terms, Machine machine, Expr free) {
        String id = machine.id();
        String points = Phrases.points(terms.plan(), id);
        Expr moving = and(not(terms.lies(id, EndPosition.PLUS)), not(terms.lies(id, EndPosition.MINUS)));
        for (EndPosition position : EndPosition.values()) {
            Variable relay = terms.encoding().variable(machine.relay(position));
            events.add(
                    terms.rules().unseat(id, position),
                    points + " start to move from " + position,
                    and(relay.now(), free),
                    Map.of(relay, FALSE));
            events.add(
                    terms.rules().seat(id, position),
                    points + " come to lie " + position,
                    and(moving, free),
                    Map.of(relay, TRUE));
        }
    }

    private static void addBarriers(Events events, StationTerms terms, LevelCrossing crossing) {
        Expr ordered = terms.drawn(crossing.closeRelay());
        Variable closed = terms.encoding().variable(crossing.closedRelay());
        events.add(
                terms.rules().lowerBarriers(crossing.id()),
                "level crossing " + crossing.id() + " closes",
                and(ordered, not(closed.now())),
                Map.of(closed, TRUE));
        events.add(
                terms.rules().raiseBarriers(crossing.id()),
                "level crossing " + crossing.id() + " opens",
                and(not(ordered), closed.now()),
                Map.of(closed, FALSE));
    }
}
