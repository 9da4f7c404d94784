package org.railproof.drawing.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railproof.drawing.layout.Edge.Shape;
import org.railproof.drawing.layout.Port.Course;
import org.railproof.drawing.layout.Port.End;
import org.railproof.drawing.layout.Port.Tie;
import org.railproof.station.Plan;
import org.railproof.station.Signal;

/**
 * Turns track work into a graph whose edges all run from left to right. A reversing loop gets one turn and a ring two;
 * joints get a node on level track, and bends stand where level track meets a diagonal.
 */
final class Unfolding {
    private final Plan plan;
    private final Trackwork work;
    private final Map<Node, List<Tie>> tiesFrom = new HashMap<>();

    private Unfolding(Plan plan) {
        this.plan = plan;
        work = new Trackwork(plan);
        for (Tie tie : work.ties) {
            tiesFrom.computeIfAbsent(tie.one().node(), key -> new ArrayList<>()).add(tie);
            tiesFrom.computeIfAbsent(tie.other().node(), key -> new ArrayList<>())
                    .add(reversed(tie));
        }
    }

    static List<Node> of(Plan plan) {
        Unfolding unfolding = new Unfolding(plan);
        unfolding.orient();
        Set<Tie> closing = unfolding.tiesThatCloseRings();
        for (Tie tie : unfolding.work.ties) {
            Tie rightwards = tie.one().facesRight() ? tie : reversed(tie);
            if (closing.contains(rightwards)) {
                unfolding.layRing(rightwards.one(), rightwards.other());
            } else {
                unfolding.lay(rightwards.one(), rightwards.other());
            }
        }
        return unfolding.work.nodes;
    }

    /** Breadth first, so that the first line is on the left and a reversing loop turns at its far end. */
    private void orient() {
        Set<Node> seen = new HashSet<>();
        for (Node root : work.nodes) {
            Deque<Node> queue = new ArrayDeque<>(seen.add(root) ? List.of(root) : List.of());
            while (!queue.isEmpty()) {
                for (Tie tie : tiesOf(queue.remove())) {
                    Node next = tie.other().node();
                    if (seen.add(next)) {
                        next.mirrored = tie.one().facesRight() == (tie.other().end() == End.FAR);
                        queue.add(next);
                    }
                }
            }
        }
    }

    /** The back edges of a depth-first search. */
    private Set<Tie> tiesThatCloseRings() {
        Set<Tie> closing = new HashSet<>();
        Set<Node> seen = new HashSet<>();
        Map<Node, Iterator<Tie>> open = new HashMap<>();
        for (Node root : work.nodes) {
            Deque<Node> path = new ArrayDeque<>(seen.add(root) ? List.of(root) : List.of());
            while (!path.isEmpty()) {
                Iterator<Tie> onward = open.computeIfAbsent(
                        path.element(),
                        node -> tiesOf(node).stream()
                                .filter(tie ->
                                        tie.one().facesRight() && !tie.other().facesRight())
                                .iterator());
                if (!onward.hasNext()) {
                    open.remove(path.pop());
                    continue;
                }
                Tie tie = onward.next();
                if (open.containsKey(tie.other().node())) {
                    closing.add(tie);
                } else if (seen.add(tie.other().node())) {
                    path.push(tie.other().node());
                }
            }
        }
        return closing;
    }

    private void lay(Port one, Port other) {
        if (one.facesRight() != other.facesRight()) {
            join(one, other);
            return;
        }
        Node[] turn = turn(one.facesRight() ? Shape.TURN_RIGHT : Shape.TURN_LEFT, other.way());
        if (one.facesRight()) {
            join(one, westPort(turn[0], other.way()));
            join(other, westPort(turn[1], other.way()));
        } else {
            join(eastPort(turn[0], other.way()), one);
            join(eastPort(turn[1], other.way()), other);
        }
    }

    private void layRing(Port last, Port first) {
        Way way = last.way();
        Node[] rightTurn = turn(Shape.TURN_RIGHT, way);
        Node[] leftTurn = turn(Shape.TURN_LEFT, way);
        join(last, westPort(rightTurn[0], way));
        join(eastPort(leftTurn[1], way), westPort(rightTurn[1], way));
        join(eastPort(leftTurn[0], way), first);
    }

    private Node[] turn(Shape shape, Way way) {
        Node one = work.add(new Part.Turn());
        Node other = work.add(new Part.Turn());
        other.column = one.column;
        connect(new Edge(shape, one, way, other, way));
        return new Node[] {one, other};
    }

    private void join(Port left, Port right) {
        String from = left.way().owner();
        String to = right.way().owner();
        Optional<Signal> rightwards = plan.signalBetween(from, to);
        Optional<Signal> leftwards = plan.signalBetween(to, from);
        boolean crossover = left.diverges() && right.diverges() && rightwards.isEmpty() && leftwards.isEmpty();
        if (!crossover && !from.equals(to)) {
            Node joint = work.add(new Part.Joint(rightwards, leftwards));
            join(left, westPort(joint, left.way()));
            join(eastPort(joint, right.way()), right);
        } else if (left.diverges() == right.diverges()) {
            Shape shape = left.diverges() ? Shape.DIAGONAL : Shape.LEVEL;
            connect(new Edge(shape, left.node(), left.way(), right.node(), right.way()));
        } else {
            Node bend = work.add(new Part.Bend());
            join(left, new Port(bend, End.NEAR, left.course(), left.way()));
            join(new Port(bend, End.FAR, right.course(), right.way()), right);
        }
    }

    private static void connect(Edge edge) {
        edge.left().edges.add(edge);
        edge.right().edges.add(edge);
    }

    private List<Tie> tiesOf(Node node) {
        return tiesFrom.getOrDefault(node, List.of());
    }

    private static Tie reversed(Tie tie) {
        return new Tie(tie.other(), tie.one());
    }

    private static Port westPort(Node node, Way way) {
        return new Port(node, End.NEAR, Course.STRAIGHT, way);
    }

    private static Port eastPort(Node node, Way way) {
        return new Port(node, End.FAR, Course.STRAIGHT, way);
    }
}
