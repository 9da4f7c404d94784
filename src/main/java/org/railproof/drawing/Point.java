package org.railproof.drawing;

/** A place in the picture, in pixels; y grows downwards. */
public record Point(int x, int y) {

    Point plus(int dx, int dy) {
        return new Point(x + dx, y + dy);
    }

    /** The point at this distance on the way to another. */
    Point towards(Point other, double distance) {
        double share = distance / Math.hypot(other.x - x, other.y - y);
        return plus((int) Math.round((other.x - x) * share), (int) Math.round((other.y - y) * share));
    }

    Point midwayTo(Point other) {
        return new Point((x + other.x) / 2, (y + other.y) / 2);
    }

    @Override
    public String toString() {
        return x + " " + y;
    }
}
