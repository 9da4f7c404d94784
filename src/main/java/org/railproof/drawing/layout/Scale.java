package org.railproof.drawing.layout;

/** How much room things take in one medium: pixels, or characters. */
public interface Scale {

    /** The room that a node and its labels take along their lane, on each side of the node. */
    record Room(int left, int right) {
        public static Room around(int half) {
            return new Room(half, half);
        }

        /** With {@code ahead} on the given side (1 for right), and {@code behind} on the other. */
        public static Room facing(int side, int ahead, int behind) {
            return side > 0 ? new Room(behind, ahead) : new Room(ahead, behind);
        }
    }

    /** It may look at the node's edges, but not at any place. */
    Room room(Node node);

    /** How far a diagonal runs while it falls by one lane. */
    int run();
}
