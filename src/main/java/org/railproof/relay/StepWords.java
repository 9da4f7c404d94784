package org.railproof.relay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Variable;
import org.railproof.station.Plan;
import org.railproof.station.Route;

/** Tells a step by what it means on the railway, where that is more than its rule says. */
final class StepWords {
    private final Model model;
    private final StationTerms terms;
    private final Map<Variable, Meaning> meanings = new HashMap<>();

    /** What it means that a variable has just changed. */
    private interface Meaning {
        String of(String description, State before, State after);
    }

    StepWords(Model model, StationTerms terms) {
        this.model = model;
        this.terms = terms;
        Plan plan = terms.plan();
        for (String lock : plan.locks()) {
            meanings.put(relay(lock), (words, before, after) -> tellLock(lock, before, after) + " (" + words + ")");
        }
        plan.signals().forEach(signal -> {
            String name = "signal " + signal.id();
            note(signal.green(), name + " shows green", name + " no longer shows green");
            note(signal.red(), name + " shows red", name + " no longer shows red");
        });
        plan.levelCrossings().forEach(crossing -> {
            String name = "level crossing " + crossing.id();
            note(crossing.closeRelay(), name + " is told to close", name + " is told to open");
        });
        plan.sections().forEach(section -> {
            Variable count = terms.trains().count(section.id());
            meanings.put(
                    count,
                    (words, before, after) -> after.get(count) > 1 ? words + ", and hits the train there" : words);
        });
    }

    String tell(Rule rule, State before, State after) {
        for (Variable written : rule.effects().keySet()) {
            Meaning meaning = meanings.get(written);
            if (meaning != null) {
                return meaning.of(rule.description(), before, after);
            }
        }
        return rule.description();
    }

    private void note(String name, String drawn, String dropped) {
        Variable relay = relay(name);
        meanings.put(relay, (words, before, after) -> (after.isSet(relay) ? drawn : dropped) + " (" + words + ")");
    }

    private String tellLock(String lock, State before, State after) {
        boolean released = after.isSet(relay(lock));
        Interpreter interpreter = new Interpreter(model);
        List<String> routes = terms.plan().routesLockedBy(lock).stream()
                .filter(route -> interpreter.holds(terms.locked(route), released ? before : after))
                .map(Route::id)
                .toList();
        if (routes.isEmpty()) {
            return "lock " + lock + (released ? " opens" : " closes")
                    + ", with the points right for none of its routes";
        }
        return Phrases.named("route", routes)
                + (routes.size() == 1 ? " is " : " are ")
                + (released ? "released" : "locked");
    }

    private Variable relay(String name) {
        return terms.encoding().variable(name);
    }
}
