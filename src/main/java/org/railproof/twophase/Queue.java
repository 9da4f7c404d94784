package org.railproof.twophase;

import java.util.ArrayList;
import java.util.List;
import org.railproof.distributed.Action;
import org.railproof.distributed.Lemmas;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;

/** A node's first-in, first-out queue. Sending needs room, and taking needs the message to be at the head. */
sealed interface Queue permits SlotQueue, ArrayQueue {
    String ACK = "ACK";
    String NACK = "NACK";
    String COMMIT = "COMMIT";
    String AGREE = "AGREE";
    String DISAGREE = "DISAGREE";

    static Queue declare(String node, List<Train> trains, Protocol protocol, ModelBuilder model) {
        List<String> requests = trains.stream().map(Queue::request).toList();
        List<String> others = new ArrayList<>(List.of(ACK, NACK, COMMIT, AGREE, DISAGREE));
        if (protocol.isExact()) {
            trains.forEach(train -> others.addAll(List.of(sensorOn(train), sensorOff(train))));
        }
        return protocol.queuePlaces().isPresent()
                ? new ArrayQueue(node, requests, others, protocol.queuePlaces().getAsInt(), model)
                : new SlotQueue(node, requests, others, model);
    }

    static String request(Train train) {
        return "REQ-" + train.id();
    }

    static String sensorOn(Train train) {
        return "SENSOR_ON-" + train.id();
    }

    static String sensorOff(Train train) {
        return "SENSOR_OFF-" + train.id();
    }

    /** All that can be sent to it. */
    List<String> messages();

    Expr holds(String message);

    /** It holds nothing, or only requests. */
    Expr quiet();

    /** Some message is at the head, so the node can take a step: it handles the message or discards it. */
    Expr hasHead();

    Action send(String message);

    Action take(String message);

    /** Offers the lemmas that say that its variables spell a queue. */
    void describe(Lemmas lemmas);
}
