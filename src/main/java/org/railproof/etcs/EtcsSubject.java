package org.railproof.etcs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.railproof.etcs.Requirements.Requirement;
import org.railproof.etcs.Scenario.Mode;
import org.railproof.etcs.Scenario.Order;
import org.railproof.etcs.Scenario.Repair;
import org.railproof.etcs.Scenario.Route;
import org.railproof.etcs.Scenario.Status;
import org.railproof.model.Claim;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.output.Text;
import org.railproof.subject.Breach;
import org.railproof.subject.Subject;

/** A scenario with its model, and the ways in which each property can be broken. */
record EtcsSubject(
        Scenario scenario,
        Model model,
        List<Path> sources,
        List<String> warningsOfFile,
        Map<String, List<Breach>> breaches)
        implements Subject {

    static EtcsSubject of(Scenario scenario, Path source, List<String> warnings) {
        ModelBuilder builder = new ModelBuilder(scenario.name());
        Trackside trackside = new Trackside(scenario, builder);
        Helpers helpers = new Helpers(scenario, trackside, builder);
        List<Onboard> trains = scenario.trains().stream()
                .map(train -> new Onboard(train, builder))
                .toList();
        for (Route route : scenario.offers()) {
            Effects effects = new Effects();
            trackside.offer(route, effects);
            builder.rule(effects.toRule(
                    Names.of("offer", route.id()),
                    "the controller makes route " + route.id() + " available",
                    trackside.accepts(route)));
        }
        trains.forEach(train -> new TrainRules(scenario, trackside, helpers, train, builder).addAll());
        List<Requirement> requirements = new ArrayList<>(new Requirements(scenario, trackside, trains).all());
        requirements.addAll(helpers.requirements());
        Map<String, List<Breach>> breaches = new HashMap<>();
        for (Requirement requirement : requirements) {
            builder.property(requirement.property());
            breaches.put(requirement.property().name(), requirement.breaches());
        }
        builder.property(done(trains));
        Lemmas.guess(scenario, trackside, trains, requirements).forEach(builder::candidate);
        return new EtcsSubject(scenario, builder.build(), List.of(source), warnings, breaches);
    }

    private static Property done(List<Onboard> trains) {
        Claim goal = new Claim.Goal(Exprs.and(trains.stream()
                .map(train -> Exprs.and(train.is(Status.FINISHED), Exprs.not(train.hasRoutesLeft())))
                .toList()));
        return new Property("DONE", "goal", "All trains can finish their timetables.", goal);
    }

    @Override
    public String summary() {
        StringBuilder variant = new StringBuilder(scenario.options().mode().name());
        scenario.options().repairs().forEach(repair -> variant.append(" + ").append(repair));
        return "ETCS level 2 (%s): %s, %s, %s"
                .formatted(
                        variant.toString().toLowerCase(Locale.ROOT),
                        Text.count(scenario.tracks().size(), "track"),
                        Text.count(scenario.offers().size(), "offered route"),
                        Text.count(scenario.trains().size(), "train"));
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "The controller may offer any of its routes at any time, so a train may wait for ever.",
                "Messages between trains, balises, the radio block centre and the interlocking arrive at once and are never lost.",
                "A train is on one track at a time, and takes on a speed limit at once.",
                scenario.options().order() == Order.LISTED
                        ? "A train runs the tracks of a route in the order listed."
                        : "A train runs the tracks of a route in any order.",
                "Coordinates are labels: tracks that cross or touch do not conflict.");
    }

    @Override
    public List<String> warnings() {
        List<String> all = new ArrayList<>(warningsOfFile);
        if (scenario.options().mode() == Mode.ATOMIC && !scenario.has(Repair.HOLD)) {
            all.add("In atomic mode no train is on a track between steps, so R1, R3, R4, R5, R7, V2 and FREE hold"
                    + " vacuously. Try mode: interleaved.");
        }
        return all;
    }

    @Override
    public String explain(Property property, List<State> states) {
        if (property.claim() instanceof Claim.Goal) {
            return "All trains have finished.";
        }
        int last = states.size() - 1;
        State before = states.get(property.claim() instanceof Claim.EveryStep ? last - 1 : last);
        List<String> accounts = Breach.accounts(
                breaches.getOrDefault(property.name(), List.of()), new Interpreter(model), before, states.get(last));
        return accounts.isEmpty() ? Subject.super.explain(property, states) : String.join(" ", accounts);
    }
}
