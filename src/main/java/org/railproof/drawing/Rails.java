package org.railproof.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.railproof.drawing.Canvas.Layer;
import org.railproof.drawing.layout.Edge;
import org.railproof.drawing.layout.Edge.Shape;
import org.railproof.drawing.layout.Node;
import org.railproof.drawing.layout.Part;
import org.railproof.drawing.layout.Way;
import org.railproof.station.EndPosition;
import org.railproof.station.Passage;
import org.railproof.station.Plan;

/** Draws the track: rails, their joints, and the bands under them that show routes and trains. */
final class Rails {
    private static final int BLADE = 20;
    private static final int CROSSING = 30;
    private static final int JOINT = 7;

    private final Plan plan;
    private final Canvas canvas;

    Rails(Plan plan, Canvas canvas) {
        this.plan = plan;
        this.canvas = canvas;
    }

    void draw(Edge edge) {
        List<Point> course = course(edge);
        course.set(0, start(edge, edge.left()));
        course.set(course.size() - 1, start(edge, edge.right()));
        if (!edge.hasJoint()) {
            stretch(edge.leftWay(), "", course);
            return;
        }
        int half = course.size() / 2;
        List<Point> whole = course(edge);
        Point middle = whole.get(half - 1).midwayTo(whole.get(half));
        course.add(half, middle);
        stretch(edge.leftWay(), "", course.subList(0, half + 1));
        stretch(edge.rightWay(), "", course.subList(half, course.size()));
        joint(middle, whole.get(half));
    }

    /** Where a diagonal or turn passes a track that it does not meet, that track gets a gap, as under a bridge. */
    void bridges(Edge edge, List<Edge> all) {
        List<Point> course = course(edge);
        Point end = course.get(course.size() - (edge.isTurn() ? 2 : 1));
        int down = fall(edge, edge.left());
        for (int lanes = 1; lanes < Math.abs(edge.right().lane() - edge.left().lane()); lanes++) {
            int y = Pixels.at(edge.right()).y() - down * lanes * Pixels.PITCH;
            Point at = new Point(end.x() - (edge.isTurn() ? 0 : lanes * Pixels.PITCH), y);
            if (all.stream().anyMatch(other -> runsLevelThrough(other, at))) {
                canvas.path(Layer.GAPS, "gap", "", List.of(at.plus(-BLADE / 2, 0), at.plus(BLADE / 2, 0)));
            }
        }
    }

    private static boolean runsLevelThrough(Edge edge, Point point) {
        Point from = Pixels.at(edge.left());
        return edge.shape() == Shape.LEVEL
                && from.y() == point.y()
                && from.x() <= point.x()
                && point.x() <= Pixels.at(edge.right()).x();
    }

    /** A tick across track that runs towards {@code along}. */
    void joint(Point at, Point along) {
        Point step = at.towards(along, JOINT);
        int dx = step.x() - at.x();
        int dy = step.y() - at.y();
        canvas.path(Layer.SYMBOLS, "joint", "", List.of(at.plus(-dy, dx), at.plus(dy, -dx)));
    }

    /** The first stretch of each branch, which shows a gap unless the points lie for it. */
    void blades(Node node, Part.Points points) {
        for (Edge edge : node.edges()) {
            if (isBranch(edge, node)) {
                EndPosition position = edge.shape() == Shape.LEVEL
                        ? points.straight()
                        : points.straight().opposite();
                String live =
                        canvas.live(now -> now.positionOf(points.machine()).orElse(null) == position ? "set" : "unset");
                stretch(edge.wayAt(node), live, List.of(Pixels.at(node), start(edge, node)));
            }
        }
    }

    /** Each passage as a chord between the ends of its two legs. */
    void chords(Node node, Part.Crossing crossing) {
        for (Passage passage : crossing.section().passages()) {
            List<Point> ends = node.edges().stream()
                    .filter(edge -> edge.wayAt(node).passages().contains(passage))
                    .map(edge -> start(edge, node))
                    .toList();
            String live = canvas.live(now -> now.isSet(passage) ? "set" : "unset");
            stretch(new Way(crossing.section().id(), List.of(passage)), live, ends);
        }
    }

    /** Rails that may be {@code movable}: a live attribute, or nothing. */
    void stretch(Way way, String movable, List<Point> course) {
        if (plan.isLine(way.owner())) {
            canvas.path(Layer.RAILS, "rail open", "", course);
            return;
        }
        String section = Canvas.attribute("data-section", way.owner());
        canvas.path(Layer.BANDS, "band", section + canvas.live(now -> now.useOf(way)), course);
        boolean level =
                course.stream().allMatch(corner -> corner.y() == course.get(0).y());
        canvas.path(level ? Layer.RAILS : Layer.SLOPES, "rail", section + movable, course);
    }

    /** Where the edge begins: points and crossings draw their own middles. */
    private static Point start(Edge edge, Node node) {
        List<Point> course = course(edge);
        if (edge.right().equals(node)) {
            Collections.reverse(course);
        }
        if (node.part() instanceof Part.Crossing) {
            return course.get(0).towards(course.get(1), CROSSING);
        }
        return isBranch(edge, node) ? course.get(0).towards(course.get(1), BLADE) : course.get(0);
    }

    private static boolean isBranch(Edge edge, Node node) {
        return node.part() instanceof Part.Points && edge.left().equals(node) == (node.side(Shape.DIAGONAL) > 0);
    }

    /** Which way the edge leaves the node: 1 for down, -1 for up. */
    static int fall(Edge edge, Node node) {
        return edge.other(node).lane() < node.lane() ? -1 : 1;
    }

    /** The corners from left to right. A diagonal with length to spare runs level half a lane from its start. */
    private static List<Point> course(Edge edge) {
        Point from = Pixels.at(edge.left());
        Point to = Pixels.at(edge.right());
        int down = fall(edge, edge.left());
        List<Point> corners = new ArrayList<>(List.of(from, to));
        if (edge.isTurn()) {
            int out = edge.shape() == Shape.TURN_RIGHT ? Pixels.TURN : -Pixels.TURN;
            corners.addAll(1, List.of(from.plus(out, down * Pixels.TURN), to.plus(out, -down * Pixels.TURN)));
        } else if (edge.shape() == Shape.DIAGONAL && to.x() - from.x() > Math.abs(to.y() - from.y())) {
            Point first = from.plus(Pixels.PITCH / 2, down * Pixels.PITCH / 2);
            Point second = new Point(to.x() - Math.abs(to.y() - first.y()), first.y());
            corners.addAll(1, List.of(first, second.equals(first) ? first.plus(1, 0) : second));
        }
        return corners;
    }
}
