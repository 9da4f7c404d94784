package org.railproof.drawing.layout;

/** Where track leaves a node, before it is known which way round the node lies. */
record Port(Node node, End end, Course course, Way way) {

    /** The ends of the node's section. */
    enum End {
        NEAR,
        FAR;

        End opposite() {
            return this == NEAR ? FAR : NEAR;
        }
    }

    enum Course {
        STRAIGHT,
        DIVERGING
    }

    /** Two ports with track between them. */
    record Tie(Port one, Port other) {}

    boolean facesRight() {
        return (end == End.FAR) != node.mirrored;
    }

    boolean diverges() {
        return course == Course.DIVERGING;
    }
}
