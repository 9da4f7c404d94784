package org.railproof.twophase;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** The state of all trains and nodes. An element on no route never changes, and has no variables. */
final class Variables {
    private final Map<String, Cab> cabs = new LinkedHashMap<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Variable lost;

    Variables(List<Train> trains, Protocol protocol, ModelBuilder model) {
        Map<String, List<Visit>> visits = new LinkedHashMap<>();
        for (Train train : trains) {
            cabs.put(train.id(), Cab.declare(train, protocol, model));
            for (int k = 0; k <= train.lastLeg(); k++) {
                visits.computeIfAbsent(train.element(k), element -> new ArrayList<>())
                        .add(new Visit(train, k));
            }
        }
        visits.forEach((id, here) -> nodes.put(id, Node.declare(id, here, protocol, model)));
        lost = model.monitor("lost", Type.bool(), 0);
    }

    Collection<Cab> cabs() {
        return cabs.values();
    }

    Cab cab(String train) {
        return Objects.requireNonNull(cabs.get(train));
    }

    Cab cab(Visit visit) {
        return cab(visit.train().id());
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    Node node(String element) {
        return Objects.requireNonNull(nodes.get(element));
    }

    Node node(Visit visit) {
        return node(visit.element());
    }

    /** The node has accepted the train's request, and has not been released since. */
    Expr held(Visit visit) {
        return node(visit).holder().is(visit.train().id());
    }

    /** The node is held for the train in this status, and only requests wait in its queue. */
    Expr rests(Visit visit, Node.Status status) {
        Node node = node(visit);
        return Exprs.and(held(visit), node.is(status), node.queue().quiet());
    }

    /** A monitor: some message has been discarded. */
    Variable lost() {
        return lost;
    }
}
