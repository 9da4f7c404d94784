package org.railproof.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.railproof.drawing.layout.Edge;
import org.railproof.drawing.layout.Edge.Shape;
import org.railproof.drawing.layout.Layout;
import org.railproof.drawing.layout.Node;
import org.railproof.drawing.layout.Part;
import org.railproof.drawing.layout.Way;
import org.railproof.model.Interpreter;
import org.railproof.model.State;
import org.railproof.output.Text;
import org.railproof.relay.RelayStation;
import org.railproof.station.EndPosition;
import org.railproof.station.Section;
import org.railproof.station.Signal;
import org.railproof.subject.Subject;

/** A small station with its trains, in plain text. */
public final class TrackSketch {
    private static final int MOST_SECTIONS = 40;
    private static final int MOST_COLUMNS = 98;
    private static final List<String> LEGEND = List.of(
            "### train (> heading, X collision, ! derailed)   === locked route   (+) (-) (?) lie of points",
            "A-> proceed   A-| stop   A-. dark   A-* both lamps");
    private static final String ROAD_LEGEND = "   [road] closed   )road( open";

    private final Situation now;
    private final int[][] cells;

    private TrackSketch(Layout layout, Situation now) {
        this.now = now;
        cells = new int[layout.lanes() * Cells.ROWS_PER_LANE][layout.width() + 1];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, ' '));
        layout.edges().forEach(this::draw);
        layout.nodes().forEach(this::draw);
    }

    /** The last of the states, with a legend; nothing if the subject is no station, or too wide for a terminal. */
    public static List<String> of(Subject subject, List<State> states) {
        if (!(subject instanceof RelayStation station)
                || station.plan().sections().size() > MOST_SECTIONS) {
            return List.of();
        }
        Layout layout = Layout.of(station.plan(), new Cells());
        if (layout.width() >= MOST_COLUMNS) {
            return List.of();
        }
        State last = states.get(states.size() - 1);
        Situation now = new Situation(station.terms(), new Interpreter(station.model()), last);
        List<String> lines = new ArrayList<>();
        for (int[] row : new TrackSketch(layout, now).cells) {
            lines.add(new String(row, 0, row.length).stripTrailing());
        }
        lines.add("");
        lines.add(LEGEND.get(0));
        lines.add(LEGEND.get(1) + (station.plan().levelCrossings().isEmpty() ? "" : ROAD_LEGEND));
        return lines;
    }

    private void draw(Edge edge) {
        Node left = edge.left();
        Node right = edge.right();
        if (edge.shape() == Shape.LEVEL) {
            put(row(left), left.x(), rail(edge.leftWay()).repeat(right.x() - left.x() + 1));
        } else if (edge.isTurn()) {
            int out = edge.shape() == Shape.TURN_RIGHT ? 1 : -1;
            for (int row = Math.min(row(left), row(right)) + 1; row < Math.max(row(left), row(right)); row++) {
                put(row, left.x() + out, out > 0 ? ")" : "(");
            }
        } else {
            diagonal(left, right);
        }
    }

    /** Length to spare is taken up in the row next to the start. */
    private void diagonal(Node left, Node right) {
        int down = row(right) < row(left) ? -1 : 1;
        int rows = Math.abs(row(right) - row(left));
        String slope = down > 0 ? "\\" : "/";
        int spare = right.x() - left.x() - Math.max(rows, Cells.ROWS_PER_LANE);
        put(row(left) + down, left.x() + 1, slope + (down > 0 ? "_" : "'").repeat(spare) + (rows == 0 ? "/" : ""));
        for (int step = 2; step < rows; step++) {
            put(row(left) + down * step, left.x() + spare + step, slope);
        }
    }

    private String rail(Way way) {
        return switch (now.useOf(way)) {
            case OCCUPIED -> "#";
            case LOCKED -> "=";
            case OVERLAP, FREE -> "-";
        };
    }

    private void draw(Node node) {
        Part part = node.part();
        String name = Cells.name(node);
        if (part instanceof Part.Line) {
            beside(node, 0, -node.side(Shape.LEVEL), 2, name);
        } else if (part instanceof Part.Joint joint) {
            put(row(node), node.x(), "|");
            joint.rightwards().ifPresent(it -> beside(node, 1, -1, 0, Text.printable(it.id()) + "-" + lamp(it, ">")));
            joint.leftwards().ifPresent(it -> beside(node, -1, 1, 0, lamp(it, "<") + "-" + Text.printable(it.id())));
        } else if (part instanceof Part.Points points) {
            String lie = now.positionOf(points.machine())
                    .map(it -> it == EndPosition.PLUS ? "+" : "-")
                    .orElse("?");
            beside(node, 0, -node.side(Shape.DIAGONAL), -1, withTrain(node, points.section(), name + "(" + lie + ")"));
        } else if (part instanceof Part.Road road) {
            centred(node, now.isClosed(road.crossing()) ? "[" + name + "]" : ")" + name + "(");
        } else {
            node.section().ifPresent(section -> plainOrCrossing(node, section, name));
        }
    }

    private void plainOrCrossing(Node node, Section section, String name) {
        if (node.edges().size() == 1) {
            String rails = rail(node.edges().get(0).wayAt(node)).repeat(Cells.widthOf(name) / 2 + 4);
            int outwards = -node.side(Shape.LEVEL);
            beside(node, 0, outwards, 0, outwards > 0 ? rails + "]" : "[" + rails);
        }
        centred(node, withTrain(node, section, name));
    }

    private String withTrain(Node node, Section section, String name) {
        String toFar = node.farSide() > 0 ? name + ">" : "<" + name;
        String toNear = node.farSide() > 0 ? "<" + name : name + ">";
        return switch (node.isNamed() ? now.trainOn(section, node.piece()) : Situation.Train.NONE) {
            case NONE, BODY -> name;
            case TO_FAR_END -> toFar;
            case TO_NEAR_END -> toNear;
            case DERAILED -> "!" + name + "!";
            case COLLISION -> "X" + name + "X";
        };
    }

    private String lamp(Signal signal, String arrow) {
        return switch (now.aspectOf(signal)) {
            case PROCEED -> arrow;
            case STOP -> "|";
            case DARK -> ".";
            case BOTH -> "*";
        };
    }

    private void centred(Node node, String text) {
        put(row(node), node.x() - Cells.widthOf(text) / 2, text);
    }

    /** Text that starts at a distance from the node, and runs on to the right (1) or left (-1). */
    private void beside(Node node, int rowsBelow, int side, int distance, String text) {
        int nearest = node.x() + side * distance;
        put(row(node) + rowsBelow, side > 0 ? nearest : nearest - Cells.widthOf(text) + 1, text);
    }

    private void put(int row, int column, String text) {
        int[] characters = text.codePoints().toArray();
        System.arraycopy(characters, 0, cells[row], column, characters.length);
    }

    private static int row(Node node) {
        return node.lane() * Cells.ROWS_PER_LANE + 1;
    }
}
