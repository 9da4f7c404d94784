package org.railproof.drawing;

import org.railproof.drawing.layout.Node;
import org.railproof.drawing.layout.Part;

/** The words that stand at a node. */
final class Captions {
    private Captions() {}

    /** The name of a line, level crossing or section; after points, their machine in brackets if its name differs. */
    static String of(Node node) {
        Part part = node.part();
        if (part instanceof Part.Line line) {
            return line.id();
        }
        if (part instanceof Part.Points points) {
            String section = points.section().id();
            String machine = "(" + points.machine() + ")";
            return !node.isNamed() ? machine : section.equals(points.machine()) ? section : section + " " + machine;
        }
        if (part instanceof Part.Road road) {
            return node.isNamed() ? road.crossing().id() : "";
        }
        return node.isNamed() ? node.section().orElseThrow().id() : "";
    }
}
