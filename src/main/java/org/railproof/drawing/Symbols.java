package org.railproof.drawing;

import static org.railproof.drawing.Pixels.BESIDE;
import static org.railproof.drawing.Pixels.ROW;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.drawing.Canvas.Layer;
import org.railproof.drawing.layout.Edge;
import org.railproof.drawing.layout.Edge.Shape;
import org.railproof.drawing.layout.Node;
import org.railproof.drawing.layout.Part;
import org.railproof.station.EndPosition;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Section;
import org.railproof.station.Signal;

/** Draws what stands at each node, within the room that {@link Pixels} asked for it. */
final class Symbols {
    final Map<String, List<Point>> sectionPlaces = new HashMap<>();
    final Map<String, Point> signalPlaces = new HashMap<>();
    final Map<String, Point> roadPlaces = new HashMap<>();
    private final Map<LevelCrossing, List<Point>> roads = new LinkedHashMap<>();
    private final Canvas canvas;
    private final Rails rails;

    Symbols(Canvas canvas, Rails rails) {
        this.canvas = canvas;
        this.rails = rails;
    }

    void draw(Node node) {
        Part part = node.part();
        Point at = Pixels.at(node);
        if (part instanceof Part.Line) {
            int outwards = -node.side(Shape.LEVEL);
            canvas.label("line", "", Captions.of(node), at.plus(8 * outwards, 0), outwards);
        } else if (part instanceof Part.Joint joint) {
            rails.joint(at, at.plus(1, 0));
            joint.rightwards().ifPresent(signal -> signal(signal, at, 1));
            joint.leftwards().ifPresent(signal -> signal(signal, at, -1));
        } else if (part instanceof Part.Plain) {
            plain(node, at);
        } else if (part instanceof Part.Points points) {
            points(node, points, at);
        } else if (part instanceof Part.Crossing crossing) {
            crossing(node, crossing, at);
        } else if (part instanceof Part.Road road) {
            road(node, road, at);
        }
        node.section().filter(section -> node.isNamed()).ifPresent(section -> train(section, node, at));
    }

    /** On the driver's right, before the joint, with its head pointing the way that the train goes. */
    private void signal(Signal signal, Point joint, int direction) {
        Point place = joint.plus(-10 * direction, ROW * direction);
        String attributes = Canvas.attribute("data-signal", signal.id()) + canvas.live(now -> now.aspectOf(signal));
        canvas.symbol(Layer.SYMBOLS, "signal", attributes, place, direction);
        canvas.label("signal", "", signal.id(), joint.plus(-Pixels.SIGNAL * direction, ROW * direction), -direction);
        signalPlaces.put(signal.id(), place);
    }

    private void plain(Node node, Point at) {
        caption(node, at.plus(0, -ROW), 0);
        if (node.edges().size() == 1) {
            int outwards = -node.side(Shape.LEVEL);
            Point end = at.plus(28 * outwards, 0);
            rails.stretch(node.edges().get(0).wayAt(node), "", List.of(at, end));
            canvas.symbol(Layer.SYMBOLS, "buffer", "", end, outwards);
        }
    }

    private void points(Node node, Part.Points points, Point toe) {
        int ahead = node.side(Shape.DIAGONAL);
        int down = Rails.fall(node.edge(Shape.DIAGONAL).orElseThrow(), node);
        rails.blades(node, points);
        caption(node, toe.plus(Pixels.PAST_TOE * ahead, -ROW * down), -ahead);
        sign(points.machine(), points.straight(), toe.plus(28 * ahead, -(ROW - 3) * down));
        sign(points.machine(), points.straight().opposite(), toe.plus(2 * ahead, (ROW + 1) * down));
    }

    /** The name and the machines go into the two wide angles between the tracks. */
    private void crossing(Node node, Part.Crossing crossing, Point middle) {
        rails.chords(node, crossing);
        Edge diagonal = node.edge(Shape.DIAGONAL).orElseThrow();
        int freeAbove = node.side(Shape.DIAGONAL) * Rails.fall(diagonal, node);
        boolean scissors = node.edge(Shape.LEVEL).isEmpty();
        Point offset = scissors ? new Point((BESIDE + 12) * freeAbove, 0) : new Point(BESIDE / 2 * freeAbove, -ROW - 1);
        caption(node, middle.plus(offset.x(), offset.y()), freeAbove);
        List<String> machines = crossing.section().machines();
        int width = machines.stream().mapToInt(Pixels::widthOfMachine).sum();
        Point next = middle.plus(-offset.x() - (freeAbove > 0 ? width : 0), -offset.y());
        for (String machine : machines) {
            canvas.label("machine", "", machine, next, 1);
            Point signs = next.plus(Pixels.widthOf(machine) + 2 + Pixels.SIGN / 2, 0);
            sign(machine, EndPosition.PLUS, signs);
            sign(machine, EndPosition.MINUS, signs.plus(Pixels.SIGN, 0));
            next = next.plus(Pixels.widthOfMachine(machine), 0);
        }
    }

    private void sign(String machine, EndPosition position, Point at) {
        String live = canvas.live(now -> now.positionOf(machine).orElse(null) == position ? "set" : "unset");
        String attributes = Canvas.attribute("data-machine", machine) + live;
        canvas.symbol(Layer.SYMBOLS, position.toString(), attributes, at, 1);
    }

    private void road(Node node, Part.Road road, Point at) {
        canvas.symbol(Layer.ROADS, "road", "", at, 1);
        caption(node, at.plus(BESIDE + 2, -ROW), 1);
        roads.computeIfAbsent(road.crossing(), crossing -> new ArrayList<>()).add(at);
        roadPlaces.putIfAbsent(road.crossing().id(), at);
    }

    /** Once all nodes are drawn: barriers stand outside the tracks that a road crosses, and not between them. */
    void barriers() {
        roads.forEach((crossing, places) -> {
            for (Point at : places) {
                if (!places.contains(at.plus(0, -Pixels.PITCH))) {
                    barrier("barrier-above", crossing, at);
                }
                if (!places.contains(at.plus(0, Pixels.PITCH))) {
                    barrier("barrier-below", crossing, at);
                }
            }
        });
    }

    private void barrier(String symbol, LevelCrossing crossing, Point at) {
        String live = canvas.live(now -> now.isClosed(crossing) ? "closed" : "open");
        canvas.symbol(Layer.ROADS, symbol, Canvas.attribute("data-road", crossing.id()) + live, at, 1);
    }

    private void train(Section section, Node node, Point at) {
        String attributes =
                Canvas.attribute("data-section", section.id()) + canvas.live(now -> now.trainOn(section, node.piece()));
        canvas.symbol(Layer.TRAINS, "train", attributes, at, node.farSide());
        sectionPlaces.computeIfAbsent(section.id(), id -> new ArrayList<>()).add(at);
    }

    private void caption(Node node, Point at, int runs) {
        String text = Captions.of(node);
        if (!text.isEmpty()) {
            canvas.label("section", "", text, at, runs);
        }
    }
}
