package org.railproof.circuit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.railproof.input.Position;
import org.railproof.ltl.Formula;

/** All that one or more circuits files declare, each kind in order of declaration. */
public record Circuits(
        List<Button> buttons,
        List<Input> inputs,
        List<Relay> relays,
        List<Diagram> diagrams,
        List<Assertion> assertions,
        List<TemporalAssertion> temporalAssertions) {

    /** The name under which an assertion reads that the circuits have settled. */
    public static final String IDLE = "idle";

    public Circuits {
        buttons = List.copyOf(buttons);
        inputs = List.copyOf(inputs);
        relays = List.copyOf(relays);
        diagrams = List.copyOf(diagrams);
        assertions = List.copyOf(assertions);
        temporalAssertions = List.copyOf(temporalAssertions);
    }

    /** Pressed while the circuits are idle, and released when they have settled. */
    public record Button(String name, Position position) {}

    /** A contact that is worked from outside, at will. */
    public record Input(String name, Normal normal, Position position) {}

    /** The user's own invariant; {@code text} is the formula as written. */
    public record Assertion(String name, Contacts formula, String text, Position position) {}

    /** The user's own LTL formula, over Boolean state variables named like the relays; {@code text} is as written. */
    public record TemporalAssertion(String name, Formula formula, String text, Position position) {}

    /** Several files as one. */
    public static Circuits join(List<Circuits> files) {
        return new Circuits(
                all(files, Circuits::buttons),
                all(files, Circuits::inputs),
                all(files, Circuits::relays),
                all(files, Circuits::diagrams),
                all(files, Circuits::assertions),
                all(files, Circuits::temporalAssertions));
    }

    private static <T> List<T> all(List<Circuits> files, Function<Circuits, List<T>> kind) {
        List<T> items = new ArrayList<>();
        files.forEach(file -> items.addAll(kind.apply(file)));
        return items;
    }

    /** Where each button, input and relay is declared. */
    public Map<String, Position> declarations() {
        Map<String, Position> declared = new LinkedHashMap<>();
        buttons.forEach(button -> declared.putIfAbsent(button.name(), button.position()));
        inputs.forEach(input -> declared.putIfAbsent(input.name(), input.position()));
        relays.forEach(relay -> declared.putIfAbsent(relay.name(), relay.position()));
        return declared;
    }

    public Circuits withRelays(List<Relay> newRelays) {
        return new Circuits(buttons, inputs, newRelays, diagrams, assertions, temporalAssertions);
    }

    public Circuits withDiagrams(List<Diagram> newDiagrams) {
        return new Circuits(buttons, inputs, relays, newDiagrams, assertions, temporalAssertions);
    }
}
