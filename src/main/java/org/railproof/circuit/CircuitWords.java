package org.railproof.circuit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.railproof.circuit.Relay.Winding;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.State;
import org.railproof.model.Terms;
import org.railproof.model.Variable;
import org.railproof.output.Text;

/** Says why a circuit property fails, from the states along its counterexample. */
final class CircuitWords {
    private static final int MOST_NAMES = 12;

    private final CircuitEncoding encoding;

    CircuitWords(CircuitEncoding encoding) {
        this.encoding = encoding;
    }

    String restless(List<State> states) {
        List<String> moves = new ArrayList<>();
        for (Relay relay : encoding.circuits().relays()) {
            if (holds(encoding.up(relay), states.get(0))) {
                moves.add(relay.name() + " is about to draw");
            } else if (holds(encoding.down(relay), states.get(0))) {
                moves.add(relay.name() + " is about to drop");
            }
        }
        return "The normal state is not at rest: " + list(moves) + ".";
    }

    String buzzing(List<State> states) {
        List<State> loop = states.subList(states.indexOf(last(states)), states.size());
        List<String> moving = encoding.circuits().relays().stream()
                .map(Relay::name)
                .filter(name -> loop.stream()
                        .anyMatch(state ->
                                drawn(state).test(name) != drawn(loop.get(0)).test(name)))
                .toList();
        return "The circuits never settle: " + list(moving) + " can draw and drop for ever.";
    }

    String race(Relay relay, String verb, List<State> states) {
        State before = states.get(Math.max(0, states.size() - 2));
        List<String> moves = new ArrayList<>();
        for (Variable read : Terms.variables(Exprs.or(encoding.up(relay), encoding.down(relay)))) {
            if (before.get(read) != last(states).get(read)) {
                moves.add(read.name() + moved(read, last(states)));
            }
        }
        return relay.name() + " is about to " + verb + ", but " + list(moves) + " first, and it no longer is."
                + " What happens depends on which is quicker.";
    }

    String bothCoils(Relay relay, List<State> states) {
        return "Both coils of " + relay.name() + " are energised: the one that draws it"
                + through(relay, Winding.DRAW, last(states)) + ", and the one that drops it"
                + through(relay, Winding.DROP, last(states)) + ".";
    }

    String shorted(Diagram diagram, List<State> states) {
        List<String> path = Currents.shortingPath(diagram, drawn(last(states))).stream()
                .map(component -> component.part() instanceof Contacts contact ? contact.text() : "a diode")
                .toList();
        return "In diagram " + diagram.name() + ", current runs from + to - through no coil, over " + list(path) + ".";
    }

    String refuted(Circuits.Assertion assertion, List<State> states) {
        Set<String> facts = new LinkedHashSet<>();
        for (Contacts.Contact contact : deciding(assertion.formula().negated(), last(states))) {
            facts.add(contact.name() + standing(contact.name(), contact.side() == Contacts.Side.FRONT));
        }
        return assertion.text() + " is false" + (facts.isEmpty() ? "" : ": " + list(facts)) + ".";
    }

    private String through(Relay relay, Winding winding, State state) {
        Contacts feed = relay.feeds().get(winding);
        return feed == null
                ? " in its diagram"
                : " through " + Contacts.series(deciding(feed, state)).text();
    }

    /** The contacts along one conducting path. */
    private List<Contacts.Contact> deciding(Contacts network, State state) {
        if (network instanceof Contacts.Parallel) {
            return network.parts().stream()
                    .filter(part -> part.conducts(drawn(state)))
                    .findFirst()
                    .map(part -> deciding(part, state))
                    .orElse(List.of());
        }
        if (network instanceof Contacts.Series) {
            return network.parts().stream()
                    .flatMap(part -> deciding(part, state).stream())
                    .toList();
        }
        return network.contacts();
    }

    private String standing(String name, boolean drawn) {
        if (name.equals(Circuits.IDLE)) {
            return drawn ? " holds" : " does not hold";
        }
        if (isButton(name)) {
            return drawn ? " is pressed" : " is released";
        }
        return drawn ? " is drawn" : " is dropped";
    }

    private String moved(Variable variable, State after) {
        if (isButton(variable.name())) {
            return standing(variable.name(), after.isSet(variable));
        }
        return after.isSet(variable) ? " draws" : " drops";
    }

    private boolean isButton(String name) {
        return encoding.circuits().buttons().stream()
                .anyMatch(button -> button.name().equals(name));
    }

    private Predicate<String> drawn(State state) {
        return name -> state.isSet(encoding.variable(name));
    }

    private static boolean holds(Expr formula, State state) {
        return Terms.rewriter(leaf -> Exprs.bool(state.isSet(leaf.variable())))
                .apply(formula)
                .isTrue();
    }

    private static State last(List<State> states) {
        return states.get(states.size() - 1);
    }

    private static String list(Collection<String> items) {
        return Text.some(List.copyOf(items), MOST_NAMES);
    }
}
