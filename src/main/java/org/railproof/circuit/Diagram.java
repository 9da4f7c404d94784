package org.railproof.circuit;

import java.util.List;
import org.railproof.input.Position;

/** A circuit as drawn: components between nodes. Nodes belong to one diagram, and two of them are the poles. */
public record Diagram(String name, List<Component> components, Position position) {
    public static final String PLUS = "+";
    public static final String MINUS = "-";

    public Diagram {
        components = List.copyOf(components);
    }

    /** One line of a diagram. */
    public record Component(String from, String to, Part part, Position position) {}

    /** What lies between two nodes. */
    public sealed interface Part permits Contacts.Contact, Contacts.Fixed, Diode, Coil {}

    /** Conducts from the component's first node to its second only. */
    public record Diode() implements Part {}

    /** A coil of a relay. It conducts both ways, and is energised by current in either. */
    public record Coil(String relay, Relay.Winding winding) implements Part {
        /** As a diagram names it: {@code x} or {@code ia.draw}. */
        public String label() {
            return relay + winding.suffix();
        }
    }
}
