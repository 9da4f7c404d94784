package org.railproof.circuit;

import java.util.List;
import org.railproof.circuit.Relay.Winding;
import org.railproof.input.Position;

/** Reads one line of a diagram. */
final class ComponentParser {
    static final List<String> PARTS = List.of("contact", "diode", "coil");

    private ComponentParser() {}

    static Diagram.Component component(Statement line) {
        Position position = line.position();
        String from = node(line);
        String to = node(line);
        Diagram.Part part =
                switch (line.keyword(PARTS)) {
                    case "contact" -> contact(line);
                    case "coil" -> coil(line);
                    default -> new Diagram.Diode();
                };
        line.expectEnd();
        return new Diagram.Component(from, to, part, position);
    }

    private static String node(Statement line) {
        if (line.takes(Diagram.PLUS)) {
            return Diagram.PLUS;
        }
        return line.takes(Diagram.MINUS)
                ? Diagram.MINUS
                : line.name("a node, + or -").text();
    }

    private static Diagram.Part contact(Statement line) {
        if (ExpressionParser.ofContacts(line).whole() instanceof Diagram.Part part) {
            return part;
        }
        throw line.fault("a diagram has one contact on each line; put a node between contacts in series");
    }

    private static Diagram.Part coil(Statement line) {
        Token name = line.name("a relay's name");
        for (Winding winding : Relay.Kind.STEEL.windings()) {
            if (line.takes(winding.suffix())) {
                return new Diagram.Coil(name.text(), winding);
            }
            if (name.keyword().endsWith(winding.suffix())) {
                return new Diagram.Coil(name.text().substring(0, name.text().lastIndexOf('.')), winding);
            }
        }
        return new Diagram.Coil(name.text(), Winding.ONLY);
    }
}
