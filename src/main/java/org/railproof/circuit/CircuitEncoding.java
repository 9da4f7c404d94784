package org.railproof.circuit;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.railproof.circuit.Relay.Kind;
import org.railproof.circuit.Relay.Winding;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Variable;

/** Circuits inside a model. Each relay, input and button is a Boolean variable of the same name. */
public final class CircuitEncoding {
    private final Circuits circuits;
    private final Variable idle;
    private final Map<String, Variable> variables;
    private final Map<Diagram.Coil, Expr> coils = new HashMap<>();
    private final Map<String, Expr> shortCircuits = new HashMap<>();
    private final CircuitProperties properties = new CircuitProperties(this);

    /**
     * Adds the variables, the rules and the candidate lemmas of circuits that have passed {@link CircuitCheck}.
     *
     * @param driven the relays that the environment drives, by name, already declared
     */
    public static CircuitEncoding add(ModelBuilder model, Circuits circuits, Map<String, Variable> driven) {
        CircuitEncoding encoding = new CircuitEncoding(model, circuits, driven);
        encoding.feedCoils();
        encoding.addReactions(model);
        encoding.addEvents(model);
        return encoding;
    }

    private CircuitEncoding(ModelBuilder model, Circuits circuits, Map<String, Variable> driven) {
        this.circuits = circuits;
        this.idle = model.bool(Circuits.IDLE, true);
        this.variables = new HashMap<>(driven);
        variables.put(Circuits.IDLE, idle);
        circuits.buttons().forEach(button -> declare(model, button.name(), Normal.DROPPED));
        circuits.inputs().forEach(input -> declare(model, input.name(), input.normal()));
        circuits.relays().forEach(relay -> declare(model, relay.name(), relay.normal()));
    }

    private void declare(ModelBuilder model, String name, Normal normal) {
        variables.put(name, model.bool(name, normal == Normal.DRAWN));
    }

    /** Adds the circuit group, the user's assertions, and that each relay can switch. All rules must be there. */
    public void addProperties(ModelBuilder model) {
        properties.addTo(model);
    }

    /** Why a property that {@link #addProperties} added fails at the end of these states; empty for any other. */
    public Optional<String> explain(Property property, List<State> states) {
        return properties.explain(property, states);
    }

    public Circuits circuits() {
        return circuits;
    }

    public Variable idle() {
        return idle;
    }

    /** The variable of a relay, input or button, driven relays included. */
    public Variable variable(String name) {
        return Objects.requireNonNull(variables.get(name), name);
    }

    /** When the network conducts. */
    public Expr formula(Contacts network) {
        return network.formula(this::drawn);
    }

    /** When the coil is energised, whether an equation or a diagram feeds it. */
    public Expr energised(Relay relay, Winding winding) {
        return Objects.requireNonNull(coils.get(new Diagram.Coil(relay.name(), winding)));
    }

    /** When the relay is about to draw. Never for a timer, which draws by an event. */
    public Expr up(Relay relay) {
        return relay.kind() == Kind.TIMER ? FALSE : pulled(relay);
    }

    /** When the relay is about to drop. */
    public Expr down(Relay relay) {
        Expr let = relay.kind() == Kind.STEEL ? energised(relay, Winding.DROP) : not(energised(relay, Winding.ONLY));
        return and(drawn(relay.name()), let, canLeave(relay, Normal.DRAWN));
    }

    /** The names of the properties and activities that each relay gets. */
    public List<String> generatedNames() {
        return CircuitProperties.generatedNames(circuits);
    }

    private Expr pulled(Relay relay) {
        Expr current = energised(relay, relay.kind() == Kind.STEEL ? Winding.DRAW : Winding.ONLY);
        return and(not(drawn(relay.name())), current, canLeave(relay, Normal.DROPPED));
    }

    private static Expr canLeave(Relay relay, Normal state) {
        return relay.stuck().equals(Optional.of(state)) ? FALSE : TRUE;
    }

    /** No relay is about to switch. */
    Expr settled() {
        List<Expr> resting = new ArrayList<>();
        for (Relay relay : circuits.relays()) {
            resting.add(not(up(relay)));
            resting.add(not(down(relay)));
        }
        return and(resting);
    }

    Expr shortCircuit(Diagram diagram) {
        return Objects.requireNonNull(shortCircuits.get(diagram.name()));
    }

    private Expr drawn(String name) {
        return variable(name).now();
    }

    private void feedCoils() {
        for (Relay relay : circuits.relays()) {
            relay.feeds().forEach((winding, feed) -> coils.put(new Diagram.Coil(relay.name(), winding), formula(feed)));
        }
        for (Diagram diagram : circuits.diagrams()) {
            Currents currents = Currents.of(diagram, this::drawn);
            coils.putAll(currents.coils());
            shortCircuits.put(diagram.name(), currents.shortCircuit());
        }
    }

    private void addReactions(ModelBuilder model) {
        for (Relay relay : circuits.relays()) {
            Variable variable = variable(relay.name());
            if (relay.kind() != Kind.TIMER) {
                addSwitch(model, "draw_" + relay.name(), relay.name() + " draws", up(relay), Map.of(variable, TRUE));
            }
            addSwitch(model, "drop_" + relay.name(), relay.name() + " drops", down(relay), Map.of(variable, FALSE));
        }
        Map<Variable, Expr> effects = new LinkedHashMap<>();
        List<Expr> released = circuits.buttons().stream()
                .map(button -> not(drawn(button.name())))
                .toList();
        effects.put(idle, and(released));
        circuits.buttons().forEach(button -> effects.put(variable(button.name()), FALSE));
        released.forEach(button -> model.candidate(implies(idle.now(), button)));
        model.rule(new Rule(
                "setIdle", Rule.Kind.REACTION, "the circuits settle", and(not(idle.now()), settled()), effects));
    }

    private void addSwitch(ModelBuilder model, String name, String words, Expr ready, Map<Variable, Expr> effect) {
        model.rule(new Rule(name, Rule.Kind.REACTION, words, and(not(idle.now()), ready), effect));
        model.candidate(implies(idle.now(), not(ready)));
    }

    private void addEvents(ModelBuilder model) {
        for (Circuits.Button button : circuits.buttons()) {
            String name = button.name();
            model.rule(event("pushButton_" + name, "button " + name + " is pressed", TRUE, variable(name), TRUE));
        }
        for (Circuits.Input input : circuits.inputs()) {
            String name = input.name();
            model.rule(event("toggle_" + name, "input " + name + " switches", TRUE, variable(name), not(drawn(name))));
        }
        for (Relay relay : circuits.relays()) {
            if (relay.kind() == Kind.TIMER) {
                String name = relay.name();
                model.rule(
                        event("timeout_" + name, "timer " + name + " runs out", pulled(relay), variable(name), TRUE));
            }
        }
    }

    private Rule event(String name, String words, Expr guard, Variable variable, Expr value) {
        Map<Variable, Expr> effects = new LinkedHashMap<>();
        effects.put(variable, value);
        effects.put(idle, FALSE);
        return new Rule(name, Rule.Kind.EVENT, words, and(idle.now(), guard), effects);
    }
}
