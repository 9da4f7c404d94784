package org.railproof.twophase;

import static org.railproof.twophase.Node.Status.FREE;
import static org.railproof.twophase.Node.Status.OCCUPIED;
import static org.railproof.twophase.Node.Status.RESERVED;
import static org.railproof.twophase.Node.Status.SWITCHING;

import java.util.ArrayList;
import java.util.List;
import org.railproof.distributed.Action;

/** What a node does when a train enters or leaves it, in either granularity. */
record Sensor(Node node, Protocol protocol) {

    record Response(String rule, Action action) {}

    List<Response> on(Train train) {
        Action record =
                protocol.has(Flaw.SENSOR_NOT_RECORDED) ? Action.NOTHING : Action.NOTHING.set(node.seen(), train.id());
        List<Response> responses = new ArrayList<>();
        responses.add(new Response("N19", record.provided(node.is(RESERVED)).and(node.become(OCCUPIED))));
        if (node.isPoint() && protocol.has(Flaw.SWITCHING_ACCEPTS_TRAIN)) {
            responses.add(new Response("N19_SWITCHING", record.provided(node.is(SWITCHING))));
        }
        return responses;
    }

    List<Response> off() {
        Action release = protocol.has(Flaw.NO_RELEASE)
                ? Action.NOTHING
                : node.release(FREE, protocol).clear(node.seen());
        return List.of(new Response("N20", release.provided(node.is(OCCUPIED))));
    }
}
