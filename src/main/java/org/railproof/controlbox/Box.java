package org.railproof.controlbox;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A control box: at an end of the network (no branch), at a plain joint (one) or at a point (two).
 *
 * @param linked the branch that the stem is linked to at the start; empty for an end box
 */
record Box(String id, String stem, List<String> branches, Optional<String> linked) {

    static Box end(String id, String stem) {
        return new Box(id, stem, List.of(), Optional.empty());
    }

    List<String> segments() {
        return Stream.concat(Stream.of(stem), branches.stream()).toList();
    }

    boolean isPoint() {
        return branches.size() > 1;
    }

    /** Whether one of the two is the stem and the other a branch. */
    boolean joins(String one, String other) {
        return (stem.equals(one) && branches.contains(other)) || (stem.equals(other) && branches.contains(one));
    }
}
