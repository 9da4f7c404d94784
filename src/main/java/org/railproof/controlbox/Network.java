package org.railproof.controlbox;

import java.util.List;

/** A well-formed line with its trains. */
record Network(List<Box> boxes, List<Train> trains) {

    List<String> segments() {
        return boxes.stream().flatMap(box -> box.segments().stream()).distinct().toList();
    }
}
