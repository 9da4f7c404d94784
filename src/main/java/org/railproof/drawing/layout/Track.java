package org.railproof.drawing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A longest run of nodes that level edges join, from left to right. It lies on one lane. */
record Track(List<Node> nodes) {

    static List<Track> allOf(List<Node> nodes) {
        List<Track> tracks = new ArrayList<>();
        for (Node start : nodes) {
            if (start.levelLeft().isEmpty()) {
                List<Node> run = new ArrayList<>();
                for (Optional<Node> node = Optional.of(start);
                        node.isPresent();
                        node = node.get().levelRight()) {
                    run.add(node.get());
                }
                tracks.add(new Track(run));
            }
        }
        return tracks;
    }

    Node first() {
        return nodes.get(0);
    }

    Node last() {
        return nodes.get(nodes.size() - 1);
    }

    int from(Scale scale) {
        return first().x - scale.room(first()).left();
    }

    int to(Scale scale) {
        return last().x + scale.room(last()).right();
    }
}
