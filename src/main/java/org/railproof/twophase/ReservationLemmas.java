package org.railproof.twophase;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;
import static org.railproof.twophase.Node.Status.BROKEN;
import static org.railproof.twophase.Node.Status.FREE;
import static org.railproof.twophase.Node.Status.OCCUPIED;
import static org.railproof.twophase.Node.Status.RESERVED;
import static org.railproof.twophase.Node.Status.SWITCHING;
import static org.railproof.twophase.Node.Status.W_ACK;
import static org.railproof.twophase.Node.Status.W_AGREE;
import static org.railproof.twophase.Node.Status.W_COMMIT;

import java.util.List;
import org.railproof.distributed.Lemmas;
import org.railproof.model.Expr;

/**
 * Candidate lemmas on the four sweeps of a reservation. Each speaks of one node, or of two neighbours on a route, so
 * their number grows linearly. With {@link MovementLemmas} they are an inductive invariant of the correct protocol.
 */
record ReservationLemmas(Variables state, Lemmas lemmas) {

    void add() {
        lemmas.then(not(state.lost().now()));
        for (Node node : state.nodes()) {
            describe(node);
            for (Visit visit : node.visits()) {
                describe(node, visit);
                if (visit.isFirst()) {
                    describeStart(state.cab(visit), visit);
                } else {
                    describeNeighbours(visit.before(), visit);
                }
            }
        }
    }

    private void describe(Node node) {
        Queue queue = node.queue();
        queue.describe(lemmas);
        lemmas.given(node.holder().isNone()).then(node.is(FREE, BROKEN));
        lemmas.given(not(node.holder().isNone())).then(not(node.is(FREE, BROKEN)));
        lemmas.given(queue.holds(Queue.ACK)).then(node.is(W_ACK));
        lemmas.given(queue.holds(Queue.NACK)).then(node.is(W_ACK));
        lemmas.given(queue.holds(Queue.COMMIT)).then(node.is(W_COMMIT));
        lemmas.given(queue.holds(Queue.AGREE)).then(node.is(W_AGREE));
        lemmas.given(queue.holds(Queue.DISAGREE)).then(node.is(W_AGREE, RESERVED));
    }

    private void describe(Node node, Visit visit) {
        Lemmas held = lemmas.given(state.held(visit));
        if (visit.isFirst()) {
            held.then(node.prev().isNone(), not(node.is(W_COMMIT, RESERVED)));
        } else {
            held.then(node.prev().is(visit.before().element()));
        }
        if (visit.isLast()) {
            held.then(node.next().isNone(), not(node.is(W_ACK, W_AGREE)));
        } else {
            held.then(node.next().is(visit.after().element()));
        }
        node.blades().ifPresent(blades -> {
            Lie lie = visit.lie().orElseThrow();
            held.then(blades.wanted().is(lie.label()));
            held.given(node.is(SWITCHING)).then(not(blades.lie(lie)));
            held.given(not(blades.lie(lie))).then(not(node.is(RESERVED, OCCUPIED)));
        });
    }

    private void describeStart(Cab cab, Visit start) {
        Node node = state.node(start);
        Expr held = state.held(start);
        Expr requested = node.queue().holds(Queue.request(start.train()));
        Expr waiting = cab.mode().is(Cab.WAITING);
        Expr unanswered = and(waiting, cab.inbox().isNone());
        lemmas.then(not(cab.inbox().is(Queue.NACK)));
        lemmas.given(requested).then(unanswered, not(held));
        lemmas.given(held, not(node.is(OCCUPIED))).then(unanswered);
        lemmas.given(unanswered).then(or(requested, held));
        lemmas.given(held, node.is(OCCUPIED), waiting).then(cab.inbox().is(Cab.OK));
        lemmas.given(cab.mode().is(Cab.READY)).then(not(held));
        lemmas.given(cab.inbox().is(Cab.NO)).then(waiting, not(held));
        lemmas.given(cab.inbox().is(Cab.OK))
                .then(waiting, held, node.is(OCCUPIED), state.rests(start.after(), RESERVED));
    }

    private void describeNeighbours(Visit near, Visit far) {
        Node before = state.node(near);
        Node node = state.node(far);
        Lemmas nearHeld = lemmas.given(state.held(near));
        Lemmas farHeld = lemmas.given(state.held(far));
        Expr requested = node.queue().holds(Queue.request(far.train()));
        Expr committing = node.queue().holds(Queue.COMMIT);

        // The nodes between the train and its one travelling message wait for that message.
        lemmas.given(requested).then(state.rests(near, W_ACK));
        farHeld.given(node.is(W_ACK)).then(state.rests(near, W_ACK), not(requested));
        for (Expr pending : List.of(committing, node.is(W_AGREE), node.is(SWITCHING))) {
            farHeld.given(pending).then(state.rests(near, W_AGREE));
        }

        // A message on its way back has left all the nodes beyond it in one state.
        for (Expr acknowledged : List.of(before.queue().holds(Queue.ACK), before.is(W_COMMIT))) {
            nearHeld.given(acknowledged).then(state.rests(far, W_COMMIT));
        }
        for (Expr agreed : List.of(before.queue().holds(Queue.AGREE), before.is(SWITCHING), before.is(RESERVED))) {
            nearHeld.given(agreed).then(state.rests(far, RESERVED));
        }

        // A node never waits in vain.
        lemmas.given(state.rests(near, W_ACK), not(requested)).then(state.held(far), node.is(W_ACK));
        lemmas.given(state.rests(near, W_AGREE)).then(state.held(far), or(committing, node.is(W_AGREE, SWITCHING)));
    }
}
