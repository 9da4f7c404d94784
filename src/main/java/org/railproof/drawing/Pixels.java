package org.railproof.drawing;

import java.util.Optional;
import org.railproof.drawing.layout.Edge.Shape;
import org.railproof.drawing.layout.Node;
import org.railproof.drawing.layout.Part;
import org.railproof.drawing.layout.Scale;
import org.railproof.output.Text;
import org.railproof.station.Signal;

/** The measures of the SVG plan. Each lane has a row for labels above its rails and one below. */
final class Pixels implements Scale {
    static final int PITCH = 68;
    static final int ROW = 19;
    static final int MARGIN = 44;
    static final int SIGNAL = 36;
    static final int TURN = 24;
    /** How far a label of points reaches past the toe, towards the branches. */
    static final int PAST_TOE = 10;
    /** From the middle of a crossing or road to its labels. */
    static final int BESIDE = 16;
    /** The room for a plus or minus sign. */
    static final int SIGN = 15;

    private static final int PADDING = 8;
    private static final int HALF_TRAIN = 26;
    private static final int BRANCHES = 42;

    /** An upper bound for 12-pixel monospaced type. Beyond the European scripts, a character may take two cells. */
    static int widthOf(String text) {
        int cells =
                Text.printable(text).codePoints().map(c -> c < 0x530 ? 1 : 2).sum();
        return (cells * 37 + 4) / 5;
    }

    static Point at(Node node) {
        return new Point(MARGIN / 2 + node.x(), MARGIN + node.lane() * PITCH);
    }

    static int widthOfMachine(String machine) {
        return widthOf(machine) + 2 * SIGN + PADDING;
    }

    @Override
    public int run() {
        return PITCH;
    }

    @Override
    public Room room(Node node) {
        Part part = node.part();
        if (part instanceof Part.Joint joint) {
            return new Room(roomFor(joint.rightwards()), roomFor(joint.leftwards()));
        }
        if (part instanceof Part.Bend) {
            return Room.facing(node.side(Shape.LEVEL), 12, PITCH / 2);
        }
        if (part instanceof Part.Turn) {
            return Room.facing(node.side(Shape.LEVEL), 4, TURN + PADDING);
        }
        int caption = widthOf(Captions.of(node));
        if (part instanceof Part.Line) {
            return Room.facing(node.side(Shape.LEVEL), 28, caption + 2 * PADDING);
        }
        if (part instanceof Part.Points) {
            return Room.facing(node.side(Shape.DIAGONAL), BRANCHES, Math.max(HALF_TRAIN, caption - PAST_TOE + PADDING));
        }
        if (part instanceof Part.Crossing crossing) {
            int machines = crossing.section().machines().stream()
                    .mapToInt(Pixels::widthOfMachine)
                    .sum();
            return Room.around(Math.max(BRANCHES + PADDING, BESIDE + Math.max(caption, machines) + 2 * PADDING));
        }
        if (part instanceof Part.Road) {
            return new Room(BESIDE + PADDING, BESIDE + caption + PADDING);
        }
        int half = Math.max(HALF_TRAIN, caption / 2 + PADDING);
        return node.edges().size() == 1
                ? Room.facing(node.side(Shape.LEVEL), half, half + 2 * PADDING)
                : Room.around(half);
    }

    private static int roomFor(Optional<Signal> signal) {
        return signal.map(it -> SIGNAL + widthOf(it.id()) + 2).orElse(2);
    }
}
