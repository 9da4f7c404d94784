package org.railproof.engine.sim;

/** A moment of the {@link History}, and the lanes in which something held at it. */
public record Sighting(int time, long lanes) {
    public int firstLane() {
        return Long.numberOfTrailingZeros(lanes);
    }
}
