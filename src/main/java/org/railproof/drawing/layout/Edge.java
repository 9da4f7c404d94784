package org.railproof.drawing.layout;

/** Track between two nodes. Where its two halves have different owners, a joint lies in the middle. */
public record Edge(Shape shape, Node left, Way leftWay, Node right, Way rightWay) {

    /** A turn joins two nodes of one column, and bulges to the side that its name gives. */
    public enum Shape {
        LEVEL,
        DIAGONAL,
        TURN_LEFT,
        TURN_RIGHT
    }

    public Node other(Node end) {
        return left.equals(end) ? right : left;
    }

    public Way wayAt(Node end) {
        return left.equals(end) ? leftWay : rightWay;
    }

    public boolean hasJoint() {
        return !leftWay.owner().equals(rightWay.owner());
    }

    public boolean isTurn() {
        return shape == Shape.TURN_LEFT || shape == Shape.TURN_RIGHT;
    }
}
