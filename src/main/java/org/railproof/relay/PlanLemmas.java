package org.railproof.relay;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.station.EndPosition;
import org.railproof.station.Plan;
import org.railproof.station.Route;
import org.railproof.station.Section;

/**
 * Guesses at why a station is safe, from its plan alone, so they suit any wiring. Some are false on every station (a
 * train stands on a platform with no route locked); the engine drops those.
 */
final class PlanLemmas {
    private final ModelBuilder model;
    private final StationTerms terms;
    private final TrainVariables trains;
    private final Plan plan;

    /** For a place and a direction of a train, the routes that lead a train there. */
    private final Map<Expr, List<Expr>> authorities = new LinkedHashMap<>();

    private PlanLemmas(ModelBuilder model, StationTerms terms) {
        this.model = model;
        this.terms = terms;
        trains = terms.trains();
        plan = terms.plan();
    }

    static void add(ModelBuilder model, StationTerms terms) {
        PlanLemmas lemmas = new PlanLemmas(model, terms);
        terms.plan().sections().forEach(lemmas::addTrainShape);
        terms.plan()
                .machines()
                .forEach(machine -> lemmas.never(
                        terms.lies(machine.id(), EndPosition.PLUS), terms.lies(machine.id(), EndPosition.MINUS)));
        terms.plan().routes().forEach(lemmas::addRoute);
        lemmas.authorities.forEach((train, locked) -> model.candidate(implies(train, or(locked))));
    }

    private void never(Expr... conditions) {
        model.candidate(not(and(conditions)));
    }

    /** A train has one heading, and lies in one piece. */
    private void addTrainShape(Section section) {
        String id = section.id();
        Expr forward = trains.headings(id).get(0).now();
        Expr backward = trains.headings(id).get(1).now();
        never(forward, backward);
        never(terms.hasTrain(id), not(forward), not(backward));
        for (String next : section.neighbours()) {
            if (plan.isSection(next)) {
                Expr across = terms.across(id, next);
                never(
                        across,
                        trains.headingTo(id, next).now(),
                        trains.headingTo(next, id).now());
                never(
                        across,
                        trains.headingFrom(id, next).now(),
                        trains.headingFrom(next, id).now());
                section.endOf(next).stream()
                        .filter(other -> other.compareTo(next) > 0)
                        .forEach(other -> never(across, terms.across(id, other)));
                authorities.computeIfAbsent(entering(next, id), key -> new ArrayList<>());
            }
            authorities.computeIfAbsent(trains.headingFrom(id, next).now(), key -> new ArrayList<>());
        }
    }

    private Expr entering(String from, String to) {
        return and(terms.across(from, to), trains.headingFrom(to, from).now());
    }

    /** A locked route holds at most one train, which lies along it and heads its way. */
    private void addRoute(Route route) {
        Expr locked = terms.locked(route);
        List<String> path = route.path();
        for (int i = 0; i < path.size(); i++) {
            String here = path.get(i);
            String previous = i == 0 ? plan.signal(route.signal()).from() : path.get(i - 1);
            for (Expr train : List.of(trains.headingFrom(here, previous).now(), entering(previous, here))) {
                authorities.computeIfAbsent(train, key -> new ArrayList<>()).add(locked);
            }
            never(locked, trains.headingTo(here, previous).now());
            for (String behind : path.subList(0, i)) {
                never(locked, terms.hasTrain(behind), terms.hasTrain(here), not(terms.across(previous, here)));
            }
        }
        never(terms.monitor(route).pending(), not(locked));
    }
}
