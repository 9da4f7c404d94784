package org.railproof.twophase;

import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;
import static org.railproof.twophase.Node.Status.FREE;
import static org.railproof.twophase.Node.Status.OCCUPIED;
import static org.railproof.twophase.Node.Status.RESERVED;

import java.util.HashSet;
import java.util.Set;
import org.railproof.distributed.Lemmas;
import org.railproof.model.Expr;

/** Candidate lemmas that tie a train's position to the nodes under it and ahead of it. */
record MovementLemmas(Cab cab, Variables state, Lemmas lemmas) {

    void add() {
        Train train = cab.train();
        lemmas.given(not(cab.at(train.start()))).then(or(moving(), cab.mode().is(Cab.ARRIVED)));
        for (int position = train.start(); position < train.end(); position++) {
            lemmas.given(cab.hasReached(position + 1)).then(cab.hasReached(position));
        }
        for (int k = 0; k <= train.lastLeg(); k++) {
            Visit visit = new Visit(train, k);
            describeOccupation(visit);
            if (!visit.isLast()) {
                Expr frontHere = cab.frontBetween(train.firstUnit(k), train.lastUnit(k));
                lemmas.given(moving(), frontHere, not(cab.calls(Cab.ON))).then(state.rests(visit.after(), RESERVED));
            }
        }
        if (cab.call().isPresent()) {
            describeCalls();
        }
    }

    private void describeOccupation(Visit visit) {
        Node node = state.node(visit);
        Expr seen = node.seen().is(cab.train().id());
        Expr occupies = cab.occupies(visit.index());
        lemmas.given(occupies).then(seen);
        if (visit.isFirst()) {
            lemmas.given(seen).then(or(state.held(visit), node.is(FREE)));
            lemmas.given(state.held(visit)).then(seen);
            lemmas.given(occupies, moving()).then(state.held(visit), node.is(OCCUPIED));
        } else {
            lemmas.given(seen).then(state.held(visit), node.is(OCCUPIED));
        }
    }

    private void describeCalls() {
        Train train = cab.train();
        lemmas.given(not(cab.calls(Cab.NO_CALL))).then(moving());
        lemmas.given(cab.inbox().is(Cab.RETURN)).then(not(cab.calls(Cab.NO_CALL)));
        Set<Integer> entering = new HashSet<>();
        Set<Integer> leaving = new HashSet<>();
        for (int k = 0; k <= train.lastLeg(); k++) {
            Visit visit = new Visit(train, k);
            entering.add(train.firstUnit(k) - 1);
            leaving.add(train.clearOf(k));
            describeCall(visit, Cab.ON, Queue.sensorOn(train), train.firstUnit(k) - 1, RESERVED);
            describeCall(visit, Cab.OFF, Queue.sensorOff(train), train.clearOf(k), OCCUPIED);
            Lemmas sensed = lemmas.given(
                    cab.at(train.firstUnit(k) - 1),
                    cab.calls(Cab.ON),
                    cab.inbox().is(Cab.RETURN));
            sensed.then(state.node(visit).seen().is(train.id()));
            if (!visit.isLast()) {
                sensed.then(state.rests(visit.after(), RESERVED));
            }
        }
        for (int position = train.start(); position <= train.end(); position++) {
            if (!entering.contains(position)) {
                lemmas.given(cab.at(position)).then(not(cab.calls(Cab.ON)));
            }
            if (!leaving.contains(position)) {
                lemmas.given(cab.at(position)).then(not(cab.calls(Cab.OFF)));
            }
        }
    }

    /** The message is in the node's queue exactly while the train waits for it, unanswered, at this position. */
    private void describeCall(Visit visit, String call, String message, int position, Node.Status status) {
        Node node = state.node(visit);
        Expr queued = node.queue().holds(message);
        Expr[] waits = {cab.at(position), cab.calls(call), cab.inbox().isNone()};
        lemmas.given(queued).then(waits);
        lemmas.given(queued).then(state.held(visit), node.is(status));
        lemmas.given(waits).then(queued);
    }

    private Expr moving() {
        return cab.mode().is(Cab.MOVING);
    }
}
