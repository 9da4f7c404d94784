package org.railproof.relay;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.station.EndPosition;
import org.railproof.station.Passage;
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
    private final Map<Expr, Set<Expr>> authorities = new LinkedHashMap<>();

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
        lemmas.authorities.forEach((train, locked) -> model.candidate(implies(train, or(List.copyOf(locked)))));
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
                authorities.computeIfAbsent(entering(next, id), key -> new LinkedHashSet<>());
            }
            authorities.computeIfAbsent(trains.headingFrom(id, next).now(), key -> new LinkedHashSet<>());
        }
    }

    private Expr entering(String from, String to) {
        return and(terms.across(from, to), trains.headingFrom(to, from).now());
    }

    /**
     * The way that a route leads holds at most one train, which lies along it and heads its way. Each guess names as
     * little of the route as it can, and derailed trains have guesses of their own, so that few fall with a fault.
     */
    private void addRoute(Route route) {
        List<String> path = route.path();
        List<Expr> trainsBehind = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            String here = path.get(i);
            String previous = i == 0 ? plan.signal(route.signal()).from() : path.get(i - 1);
            Expr leading = leadsTo(route, i, previous);
            Expr train = trains.headingFrom(here, previous).now();
            for (Expr arrival : List.of(train, entering(previous, here))) {
                authorities
                        .computeIfAbsent(arrival, key -> new LinkedHashSet<>())
                        .add(leading);
            }
            Expr opposed = trains.headingTo(here, previous).now();
            never(leading, opposed);
            never(leading, terms.hasTrain(here), not(train), not(opposed));
            for (Expr behind : trainsBehind) {
                never(leading, behind, train, not(terms.across(previous, here)));
            }
            trainsBehind.add(train);
        }
        never(terms.monitor(route).pending(), not(terms.locked(route)));
    }

    /** The route's lock is dropped, and its points lie right as far as the entry to this place of its path. */
    private Expr leadsTo(Route route, int place, String previous) {
        List<String> way = route.path().subList(0, place + 1);
        Set<String> passed = new HashSet<>();
        way.subList(0, place)
                .forEach(section -> passed.addAll(plan.section(section).machines()));
        List<Passage> onward = plan.section(way.get(place)).passagesFrom(previous);
        Map<String, EndPosition> points = new LinkedHashMap<>(route.points());
        points.entrySet()
                .removeIf(need -> !passed.contains(need.getKey())
                        && (onward.isEmpty()
                                || !onward.stream()
                                        .allMatch(passage ->
                                                passage.points().entrySet().contains(need))));
        boolean unmistakable = plan.routesLockedBy(route.lock()).stream()
                .allMatch(other -> startsAlike(route, other, way.size())
                        || points.entrySet().stream()
                                .anyMatch(need -> other.points().get(need.getKey())
                                        == need.getValue().opposite()));
        return unmistakable ? and(not(terms.drawn(route.lock())), terms.lie(points)) : terms.locked(route);
    }

    private static boolean startsAlike(Route one, Route other, int sections) {
        return one.signal().equals(other.signal())
                && other.path().size() >= sections
                && one.path().subList(0, sections).equals(other.path().subList(0, sections));
    }
}
