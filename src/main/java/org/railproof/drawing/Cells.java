package org.railproof.drawing;

import java.util.Optional;
import org.railproof.drawing.layout.Edge.Shape;
import org.railproof.drawing.layout.Node;
import org.railproof.drawing.layout.Part;
import org.railproof.drawing.layout.Scale;
import org.railproof.output.Text;
import org.railproof.station.Signal;

/** The measures of the text sketch, in characters. Names stand in the track, signals above and below it. */
final class Cells implements Scale {
    static final int ROWS_PER_LANE = 3;

    /** The name at a node as the sketch spells it. Points go by their machine's name only where they have no other. */
    static String name(Node node) {
        return Text.printable(
                node.section().filter(it -> node.isNamed()).map(it -> it.id()).orElse(Captions.of(node)));
    }

    static int widthOf(String text) {
        return text.codePointCount(0, text.length());
    }

    @Override
    public int run() {
        return ROWS_PER_LANE;
    }

    @Override
    public Room room(Node node) {
        Part part = node.part();
        int name = widthOf(name(node));
        if (part instanceof Part.Joint joint) {
            return new Room(roomFor(joint.rightwards()), roomFor(joint.leftwards()));
        }
        if (part instanceof Part.Line) {
            return Room.facing(node.side(Shape.LEVEL), 2, name + 1);
        }
        if (part instanceof Part.Points) {
            return Room.facing(node.side(Shape.DIAGONAL), 3, name + 4);
        }
        if (part instanceof Part.Bend || part instanceof Part.Turn) {
            return Room.around(1);
        }
        return Room.around(
                name / 2 + (part instanceof Part.Plain && node.edges().size() == 2 ? 3 : 5));
    }

    private static int roomFor(Optional<Signal> signal) {
        return signal.map(it -> widthOf(Text.printable(it.id())) + 1).orElse(0);
    }
}
