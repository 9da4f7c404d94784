package org.railproof.drawing.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.railproof.station.Passage;
import org.railproof.station.Section;

/** A part with its place. Lanes count downwards from 0. */
public final class Node {
    final List<Edge> edges = new ArrayList<>();
    int lane;
    int x;
    /** Nodes of one column have the same x. */
    int column;

    boolean mirrored;
    boolean named;
    List<Passage> piece = List.of();
    private final Part part;

    Node(Part part, int column) {
        this.part = part;
        this.column = column;
    }

    public Part part() {
        return part;
    }

    /** The section, for plain track, points and crossings. */
    public Optional<Section> section() {
        if (part instanceof Part.Plain plain) {
            return Optional.of(plain.section());
        }
        if (part instanceof Part.Points points) {
            return Optional.of(points.section());
        }
        return part instanceof Part.Crossing crossing ? Optional.of(crossing.section()) : Optional.empty();
    }

    public int lane() {
        return lane;
    }

    public int x() {
        return x;
    }

    /** Whether it carries the name of its section or level crossing. */
    public boolean isNamed() {
        return named;
    }

    /** At a node that carries its section's name, the passages that are joined to it. */
    public List<Passage> piece() {
        return piece;
    }

    public List<Edge> edges() {
        return Collections.unmodifiableList(edges);
    }

    /** The first edge of this shape: the diverging branch of points, or the track of a line's end. */
    public Optional<Edge> edge(Edge.Shape shape) {
        return edges.stream().filter(edge -> edge.shape() == shape).findFirst();
    }

    /** Where its first edge of this shape leads: 1 for right, -1 for left. */
    public int side(Edge.Shape shape) {
        return edge(shape).filter(edge -> edge.right().equals(this)).isPresent() ? -1 : 1;
    }

    /** The side of its section's far end: 1 for right, -1 for left. */
    public int farSide() {
        return mirrored ? -1 : 1;
    }

    Optional<Node> levelLeft() {
        return edges.stream()
                .filter(edge -> edge.shape() == Edge.Shape.LEVEL && edge.right().equals(this))
                .map(Edge::left)
                .findFirst();
    }

    Optional<Node> levelRight() {
        return edges.stream()
                .filter(edge -> edge.shape() == Edge.Shape.LEVEL && edge.left().equals(this))
                .map(Edge::right)
                .findFirst();
    }
}
