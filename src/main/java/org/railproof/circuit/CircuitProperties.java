package org.railproof.circuit;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.railproof.circuit.Relay.Kind;
import org.railproof.circuit.Relay.Winding;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.ltl.FormulaTooLarge;
import org.railproof.ltl.Monitors;
import org.railproof.model.Activity;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.model.Terms;

/** The circuit group and the user's assertions, each with the words for its failure. */
final class CircuitProperties {
    private static final String GROUP = "circuit";
    private static final String ASSERTIONS = "assertion";
    private static final String INIT_IDLE = "initIdle";
    private static final String EVENTUALLY_IDLE = "alwaysEventuallyIdle";
    private static final String UP_RACE = "_upConcurrency";
    private static final String DOWN_RACE = "_downConcurrency";
    private static final String EXCLUSION = "_mutualExclusion";
    private static final String CAN_SWITCH = "_canSwitch";
    private static final String NO_SHORT = "no_short_circuit_";

    private final CircuitEncoding encoding;
    private final CircuitWords words;
    private final Map<String, Function<List<State>, String>> explanations = new HashMap<>();

    CircuitProperties(CircuitEncoding encoding) {
        this.encoding = encoding;
        this.words = new CircuitWords(encoding);
    }

    /** The names that the relays' properties and activities take. */
    static List<String> generatedNames(Circuits circuits) {
        List<String> names = new ArrayList<>(List.of(INIT_IDLE, EVENTUALLY_IDLE));
        for (Relay relay : circuits.relays()) {
            List.of(UP_RACE, DOWN_RACE, EXCLUSION, CAN_SWITCH).forEach(suffix -> names.add(relay.name() + suffix));
        }
        return names;
    }

    /** The names of properties that the user chose, in full or in part, each with its place. */
    static List<Map.Entry<String, Position>> chosenNames(Circuits circuits) {
        List<Map.Entry<String, Position>> names = new ArrayList<>();
        circuits.diagrams().forEach(diagram -> names.add(Map.entry(NO_SHORT + diagram.name(), diagram.position())));
        circuits.assertions().forEach(claim -> names.add(Map.entry(claim.name(), claim.position())));
        circuits.temporalAssertions().forEach(claim -> names.add(Map.entry(claim.name(), claim.position())));
        return names;
    }

    void addTo(ModelBuilder model) {
        Circuits circuits = encoding.circuits();
        add(
                model,
                new Property(
                        INIT_IDLE,
                        GROUP,
                        "No relay is about to switch in the normal state.",
                        new Claim.Initially(encoding.settled())),
                words::restless);
        add(
                model,
                new Property(
                        EVENTUALLY_IDLE,
                        GROUP,
                        "The circuits always settle: relays never buzz for ever.",
                        Claim.NoLoop.alwaysEventually(encoding.idle().now())),
                words::buzzing);
        UnaryOperator<Expr> after = Terms.rewriter(leaf -> leaf.variable().next());
        circuits.relays().forEach(relay -> addRelay(model, relay, after));
        for (Diagram diagram : circuits.diagrams()) {
            String statement = "Contacts and diodes alone never join the poles of diagram " + diagram.name() + ".";
            Claim claim = new Claim.Invariant(not(encoding.shortCircuit(diagram)));
            add(
                    model,
                    new Property(NO_SHORT + diagram.name(), GROUP, statement, claim),
                    states -> words.shorted(diagram, states));
        }
        for (Circuits.Assertion assertion : circuits.assertions()) {
            Claim claim = new Claim.Invariant(encoding.formula(assertion.formula()));
            add(
                    model,
                    new Property(assertion.name(), ASSERTIONS, "Always: " + assertion.text(), claim),
                    states -> words.refuted(assertion, states));
        }
        circuits.temporalAssertions().forEach(assertion -> addTemporal(model, assertion));
    }

    private void addTemporal(ModelBuilder model, Circuits.TemporalAssertion assertion) {
        try {
            Claim claim = Monitors.claim(model, assertion.name(), assertion.formula());
            model.property(new Property(assertion.name(), ASSERTIONS, "On every run: " + assertion.text(), claim));
        } catch (FormulaTooLarge tooLarge) {
            throw new BadInputException(assertion.position(), "in " + assertion.name() + ", " + tooLarge.getMessage());
        }
    }

    Optional<String> explain(Property property, List<State> states) {
        return Optional.ofNullable(explanations.get(property.name())).map(explanation -> explanation.apply(states));
    }

    private void addRelay(ModelBuilder model, Relay relay, UnaryOperator<Expr> after) {
        String name = relay.name();
        Expr drawn = encoding.variable(name).now();
        List<String> races = new ArrayList<>();
        if (relay.kind() != Kind.TIMER) {
            Expr up = encoding.up(relay);
            races.add(addRace(model, relay, UP_RACE, "draw", implies(up, after.apply(or(up, drawn)))));
        }
        Expr down = encoding.down(relay);
        races.add(addRace(model, relay, DOWN_RACE, "drop", implies(down, after.apply(or(down, not(drawn))))));
        if (relay.kind() == Kind.STEEL) {
            Expr both = and(encoding.energised(relay, Winding.DRAW), encoding.energised(relay, Winding.DROP));
            String statement = "The two coils of " + name + " are never energised together.";
            add(
                    model,
                    new Property(name + EXCLUSION, GROUP, statement, new Claim.Invariant(not(both))),
                    states -> words.bothCoils(relay, states));
        }
        Claim goal = new Claim.Goal(relay.normal() == Normal.DRAWN ? not(drawn) : drawn);
        model.activity(new Activity(
                new Property(name + CAN_SWITCH, GROUP, "Relay " + name + " can switch.", goal),
                "relay " + name,
                races));
    }

    private String addRace(ModelBuilder model, Relay relay, String suffix, String verb, Expr formula) {
        String statement = "Once " + relay.name() + " is about to " + verb + ", no other step keeps it from doing so.";
        Property property = new Property(relay.name() + suffix, GROUP, statement, new Claim.EveryStep(formula));
        add(model, property, states -> words.race(relay, verb, states));
        return property.name();
    }

    private void add(ModelBuilder model, Property property, Function<List<State>, String> explanation) {
        model.property(property);
        explanations.put(property.name(), explanation);
    }
}
