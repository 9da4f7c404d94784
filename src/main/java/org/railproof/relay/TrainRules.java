package org.railproof.relay;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.ite;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.number;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.Variable;
import org.railproof.station.Plan;
import org.railproof.station.Section;
import org.railproof.station.Signal;

/** How trains move. Front and rear move on their own, which covers trains of every length. */
final class TrainRules {
    private final Events events;
    private final StationTerms terms;
    private final Plan plan;
    private final TrainVariables trains;

    private TrainRules(Events events, StationTerms terms) {
        this.events = events;
        this.terms = terms;
        this.plan = terms.plan();
        this.trains = terms.trains();
    }

    static void add(Events events, StationTerms terms) {
        TrainRules rules = new TrainRules(events, terms);
        for (Section section : terms.plan().sections()) {
            for (String neighbour : section.neighbours()) {
                rules.addEntries(neighbour, section.id());
                rules.addLeave(section, neighbour);
                terms.plan().signalBetween(section.id(), neighbour).ifPresent(rules::addTurn);
            }
        }
    }

    private void addEntries(String from, String to) {
        String words = plan.signalBetween(from, to)
                .map(signal -> "a train passes signal " + signal.id() + " into " + to)
                .orElse("a train runs from " + from + " into " + to);
        if (plan.isLine(from)) {
            if (plan.signalBetween(from, to).isPresent()) {
                events.add(terms.rules().enter(from, to), words, terms.pass(from, to), enter(from, to));
            }
            return;
        }
        Expr moves =
                and(terms.heads(from, to), not(terms.across(from, to)), terms.pass(from, to), terms.leads(from, to));
        Expr set = terms.set(to, from);
        events.add(terms.rules().enter(from, to), words, and(moves, set), enter(from, to));
        if (!set.isTrue()) {
            String derails = words + ", against the points, and derails";
            events.add(terms.rules().derail(from, to), derails, and(moves, not(set)), arrive(from, to));
        }
    }

    private Map<Variable, Expr> arrive(String from, String to) {
        Map<Variable, Expr> effects = new LinkedHashMap<>();
        Variable count = trains.count(to);
        // No guard tells two trains from more, and such a count never falls, so stopping at 2 is exact.
        effects.put(count, ite(count.is(0), number(1), number(2)));
        effects.put(trackRelay(to), FALSE);
        trains.joint(from, to).ifPresent(joint -> effects.put(joint, TRUE));
        return effects;
    }

    private Map<Variable, Expr> enter(String from, String to) {
        Map<Variable, Expr> effects = arrive(from, to);
        effects.put(trains.headingFrom(to, from), TRUE);
        trains.via(to).forEach((passage, via) -> {
            if (passage.touches(from)) {
                effects.put(via, terms.lie(passage.points()));
            }
        });
        return effects;
    }

    private void addLeave(Section section, String to) {
        String from = section.id();
        List<Expr> guard = new ArrayList<>(List.of(terms.heads(from, to), terms.leads(from, to)));
        Map<Variable, Expr> effects = new LinkedHashMap<>();
        effects.put(trains.count(from), number(0));
        effects.put(trackRelay(from), TRUE);
        effects.put(trains.headingTo(from, to), FALSE);
        trains.via(from).values().forEach(via -> effects.put(via, FALSE));
        trains.joint(from, to).ifPresent(joint -> {
            guard.add(joint.now());
            effects.put(joint, FALSE);
        });
        section.neighbours().stream()
                .filter(other -> !other.equals(to))
                .forEach(other -> guard.add(not(terms.across(from, other))));
        String words = plan.isLine(to)
                ? "a train leaves " + from + " for the line " + to
                : "the rear of a train clears " + from + " towards " + to;
        events.add(terms.rules().leave(from, to), words, and(guard), effects);
    }

    private void addTurn(Signal signal) {
        String at = signal.from();
        String towards = signal.to();
        if (plan.isLine(towards)) {
            return;
        }
        Variable away = trains.headingFrom(at, towards);
        List<Expr> guard = new ArrayList<>(List.of(trains.count(at).is(1), away.now(), terms.pass(at, towards)));
        plan.section(at).neighbours().forEach(other -> guard.add(not(terms.across(at, other))));
        if (!trains.via(at).isEmpty()) {
            guard.add(or(trains.via(at).entrySet().stream()
                    .filter(via -> via.getKey().touches(towards))
                    .map(via -> via.getValue().now())
                    .toList()));
        }
        Map<Variable, Expr> effects = new LinkedHashMap<>();
        effects.put(away, FALSE);
        effects.put(trains.headingTo(at, towards), TRUE);
        String words = "the train on " + at + " reverses towards signal " + signal.id();
        events.addUnnoticed(terms.rules().turn(at, towards), words, and(guard), effects);
    }

    private Variable trackRelay(String section) {
        return terms.encoding().variable(plan.section(section).relay());
    }
}
