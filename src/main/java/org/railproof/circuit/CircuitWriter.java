package org.railproof.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railproof.circuit.Relay.Winding;

/** Writes circuits as the text that {@link CircuitReader} reads. */
public final class CircuitWriter {
    private CircuitWriter() {}

    public static String text(Circuits circuits) {
        List<String> lines = new ArrayList<>();
        circuits.buttons().forEach(button -> lines.add("button " + Token.spell(button.name())));
        circuits.inputs()
                .forEach(input -> lines.add("input " + Token.spell(input.name()) + " "
                        + input.normal().word()));
        circuits.relays().forEach(relay -> lines.add(text(relay)));
        for (Diagram diagram : circuits.diagrams()) {
            lines.add("diagram " + Token.spell(diagram.name()));
            diagram.components().forEach(component -> lines.add("  " + text(component)));
            lines.add("end");
        }
        circuits.assertions().forEach(claim -> lines.add("assert " + Token.spell(claim.name()) + " = " + claim.text()));
        circuits.temporalAssertions()
                .forEach(claim -> lines.add("ltl " + Token.spell(claim.name()) + " = " + claim.text()));
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    /** The statement that declares the relay. */
    public static String text(Relay relay) {
        String head = relay.kind().word() + " " + Token.spell(relay.name()) + " "
                + relay.normal().word();
        String feeds =
                relay.feeds().entrySet().stream().map(CircuitWriter::feed).collect(Collectors.joining("; "));
        return feeds.isEmpty() ? head : head + " " + feeds;
    }

    private static String feed(Map.Entry<Winding, Contacts> feed) {
        String opening =
                switch (feed.getKey()) {
                    case ONLY -> "= ";
                    case DRAW -> "draw = ";
                    case DROP -> "drop = ";
                };
        return opening + text(feed.getValue());
    }

    /** The component's line in its diagram. */
    public static String text(Diagram.Component component) {
        String part = "diode";
        if (component.part() instanceof Diagram.Coil coil) {
            part = "coil " + Token.spell(coil.relay()) + coil.winding().suffix();
        } else if (component.part() instanceof Contacts contact) {
            part = "contact " + text(contact);
        }
        return node(component.from()) + " " + node(component.to()) + " " + part;
    }

    private static String node(String name) {
        return name.equals(Diagram.PLUS) || name.equals(Diagram.MINUS) ? name : Token.spell(name);
    }

    static String text(Contacts network) {
        if (network instanceof Contacts.Contact contact) {
            return (contact.side() == Contacts.Side.BACK ? "!" : "") + Token.spell(contact.name());
        }
        if (network instanceof Contacts.Fixed) {
            return Boolean.toString(network == Contacts.Fixed.WIRE);
        }
        boolean series = network instanceof Contacts.Series;
        List<String> parts = new ArrayList<>();
        for (Contacts part : network.parts()) {
            parts.add(series && part instanceof Contacts.Parallel ? "(" + text(part) + ")" : text(part));
        }
        return String.join(series ? " & " : " | ", parts);
    }
}
