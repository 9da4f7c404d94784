package org.railproof.twophase;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;
import static org.railproof.twophase.Node.Status.BROKEN;
import static org.railproof.twophase.Node.Status.SWITCHING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.railproof.distributed.Invariants;
import org.railproof.distributed.Invariants.Invariant;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;

/** The properties P1 to P7, and the bound on the queues. */
record Requirements(Variables state, Rulebook rules, Invariants invariants, ModelBuilder model) {

    void add() {
        add("P1_no_collision", "collision", "No two trains are on one element.", this::noCollision);
        add(
                "P2_no_derailment",
                "derailment",
                "No point switches while it senses a train.",
                this::noSwitchingUnderTrain);
        add("P3_detected_at_points", "detection", "A point senses every train that is on it.", this::detection);
        model.property(new Property(
                "P4_all_trains_arrive", "arrival", "Some run brings all trains home.", new Claim.Goal(allArrived())));
        add(
                "P5_no_deadlock",
                "progress",
                "Until all trains arrive or a point breaks, a step is possible.",
                this::progress);
        add(
                "P6_no_message_loss",
                "messages",
                "Every message meets a rule that handles it.",
                it -> it.require(not(state.lost().now()), "The last step discarded a message that no rule handles."));
        add("P7_points_in_position", "derailment", "A point under a train lies its way, and is sound.", this::position);
        add("Q_no_overflow", "messages", "No message is sent to a queue that has no room for it.", this::noOverflow);
    }

    private void noCollision(Invariant invariant) {
        for (Node node : state.nodes()) {
            List<Visit> visits = node.visits();
            for (int i = 0; i < visits.size(); i++) {
                for (Visit earlier : visits.subList(0, i)) {
                    invariant.require(
                            not(and(occupied(earlier), occupied(visits.get(i)))),
                            "Trains " + earlier.train().id() + " and "
                                    + visits.get(i).train().id() + " are both on " + node.words() + ".");
                }
            }
        }
    }

    private void noSwitchingUnderTrain(Invariant invariant) {
        for (Node point : points()) {
            invariant.require(
                    implies(point.is(SWITCHING), point.seen().isNone()),
                    "Point " + point.id() + " is switching while it senses a train.");
        }
    }

    private void detection(Invariant invariant) {
        for (Node point : points()) {
            for (Visit visit : point.visits()) {
                invariant.require(implies(occupied(visit), not(point.seen().isNone())), on(visit) + "senses nothing.");
            }
        }
    }

    private void position(Invariant invariant) {
        for (Node point : points()) {
            for (Visit visit : point.visits()) {
                Lie lie = visit.lie().orElseThrow();
                Expr occupied = occupied(visit);
                invariant.require(implies(occupied, not(point.is(SWITCHING))), on(visit) + "is switching.");
                invariant.require(implies(occupied, not(point.is(BROKEN))), on(visit) + "is broken.");
                invariant.require(
                        implies(occupied, point.blades().orElseThrow().lie(lie)),
                        on(visit) + "lies at " + lie.opposite().label() + " instead of " + lie.label() + ".");
            }
        }
    }

    private void progress(Invariant invariant) {
        List<Expr> excuses = new ArrayList<>(rules.unprompted());
        excuses.add(allArrived());
        state.cabs().forEach(cab -> excuses.add(not(cab.inbox().isNone())));
        state.nodes().forEach(node -> excuses.addAll(List.of(node.queue().hasHead(), node.is(BROKEN))));
        invariant.require(
                or(excuses), "Nothing more can happen, though no point is broken and not all trains have arrived.");
    }

    /** The model cannot take a step that overflows, so no proof counts unless no such step is ever due. */
    private void noOverflow(Invariant invariant) {
        for (Rulebook.Overflow overflow : rules.overflows()) {
            invariant.require(
                    not(overflow.condition()),
                    "This step would send to a full queue: " + overflow.step()
                            + ". The key 'queue' sets the size of the nodes' queues.");
            model.bound(not(overflow.condition()));
        }
    }

    private Expr allArrived() {
        return and(state.cabs().stream().map(cab -> cab.mode().is(Cab.ARRIVED)).toList());
    }

    private Expr occupied(Visit visit) {
        return state.cab(visit).occupies(visit.index());
    }

    private List<Node> points() {
        return state.nodes().stream().filter(Node::isPoint).toList();
    }

    private static String on(Visit visit) {
        return "Train " + visit.train().id() + " is on point " + visit.element() + ", which ";
    }

    private void add(String name, String group, String statement, Consumer<Invariant> parts) {
        invariants.add(model, name, group, statement, parts);
    }
}
