package org.railproof.twophase;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.bool;
import static org.railproof.model.Exprs.not;
import static org.railproof.twophase.Node.Status.BROKEN;
import static org.railproof.twophase.Node.Status.FREE;
import static org.railproof.twophase.Node.Status.OCCUPIED;
import static org.railproof.twophase.Node.Status.RESERVED;
import static org.railproof.twophase.Node.Status.SWITCHING;
import static org.railproof.twophase.Node.Status.W_ACK;
import static org.railproof.twophase.Node.Status.W_AGREE;
import static org.railproof.twophase.Node.Status.W_COMMIT;
import static org.railproof.twophase.Queue.ACK;
import static org.railproof.twophase.Queue.AGREE;
import static org.railproof.twophase.Queue.COMMIT;
import static org.railproof.twophase.Queue.DISAGREE;
import static org.railproof.twophase.Queue.NACK;

import java.util.stream.Stream;
import org.railproof.distributed.Action;
import org.railproof.distributed.Names;
import org.railproof.model.Expr;
import org.railproof.model.Rule;

/** The rules of one node. A rule that sends to {@code prev}, {@code next} or {@code seen} is written for each value. */
record NodeRules(Node node, Variables state, Protocol protocol, Rulebook rules) {

    void add() {
        node.visits().forEach(this::answerRequest);
        node.prev().ids().forEach(prev -> passBack(state.node(prev)));
        node.next().ids().forEach(next -> passOn(state.node(next)));
        node.seen().ids().forEach(train -> answerTrain(state.cab(train)));
        handle(
                name("N18"),
                DISAGREE,
                Action.when(node.is(RESERVED, W_COMMIT, SWITCHING), node.next().isNone())
                        .and(free()),
                "frees itself");
        node.blades().ifPresent(this::switchOver);
        if (protocol.isExact()) {
            node.visits().forEach(visit -> answerSensorCalls(state.cab(visit)));
        }
        discardTheRest();
    }

    private void answerRequest(Visit visit) {
        Train train = visit.train();
        Action take = node.queue().take(Queue.request(train));
        Expr open = protocol.has(Flaw.RESERVED_ACCEPTS_REQUEST) ? node.is(FREE, RESERVED) : node.is(FREE);
        boolean senses = !node.isPoint() && !protocol.has(Flaw.FREE_IGNORES_SENSOR);
        Expr sender = visit.isFirst() ? node.seen().is(train.id()) : FALSE;
        Expr clear = visit.isFirst() ? sender : senses ? node.seen().isNone() : TRUE;
        String accepting = visit.isFirst() ? "N1" : visit.isLast() ? "N4" : node.isPoint() ? "N3" : "N2";
        String request = " the request of " + train.words();
        rules.handle(
                name(accepting, train.id()),
                take,
                Action.when(open, clear).and(accept(visit)),
                node.words() + " accepts" + request);

        Action refuse = visit.isFirst()
                ? state.cab(visit).send(NACK)
                : state.node(visit.before()).queue().send(NACK);
        Expr otherTrain = and(bool(senses), not(node.seen().isNone()), not(sender));
        rules.handle(
                name("N5", train.id()),
                take,
                refuse.provided(open, otherTrain),
                node.words() + " has a train on it and refuses" + request);
        Expr silent = protocol.has(Flaw.RESERVED_DROPS_REQUEST) ? node.is(RESERVED) : FALSE;
        rules.handle(
                name("N6", train.id()),
                take,
                refuse.provided(not(open), not(silent)),
                node.words() + " is not free and refuses" + request);
    }

    private Action accept(Visit visit) {
        Action accept = Action.NOTHING.set(node.holder(), visit.train().id());
        accept = visit.isFirst()
                ? accept.clear(node.prev())
                : accept.set(node.prev(), visit.before().element());
        if (visit.isLast()) {
            return accept.clear(node.next())
                    .and(node.become(W_COMMIT))
                    .and(state.node(visit.before()).queue().send(ACK));
        }
        if (node.isPoint()) {
            accept = accept.set(
                    node.blades().orElseThrow().wanted(),
                    visit.lie().orElseThrow().label());
        }
        return accept.set(node.next(), visit.after().element())
                .and(node.become(W_ACK))
                .and(state.node(visit.after()).queue().send(Queue.request(visit.train())));
    }

    private void passBack(Node prev) {
        Expr inPlace = node.blades().map(Node.Blades::asWanted).orElse(TRUE);
        Action acknowledge = toPrev(prev, ACK).provided(node.is(W_ACK)).and(node.become(W_COMMIT));
        handle(name("N7", prev.id()), ACK, acknowledge, "passes it back to " + prev.id());
        String undone = "frees itself, telling " + prev.id();
        handle(
                name("N9", prev.id()),
                NACK,
                toPrev(prev, NACK).provided(node.is(W_ACK)).and(free()),
                undone);
        Action agree = toPrev(prev, AGREE).and(node.become(RESERVED));
        String agreed = "becomes reserved, sending AGREE to " + prev.id();
        Expr last = and(bool(!node.isPoint()), node.next().isNone());
        handle(name("N11", prev.id()), COMMIT, agree.provided(node.is(W_COMMIT), last), agreed);
        handle(name("N12", prev.id()), AGREE, agree.provided(node.is(W_AGREE), inPlace), agreed);
        handle(
                name("N17", prev.id()),
                DISAGREE,
                toPrev(prev, DISAGREE).provided(node.is(W_AGREE)).and(free()),
                undone);
    }

    private void passOn(Node next) {
        Action commit = toNext(next, COMMIT).and(node.become(W_AGREE));
        String committed = "sends COMMIT to " + next.id();
        handle(name("N8", next.id()), ACK, commit.provided(node.is(W_ACK), isFirst()), committed);
        handle(name("N10", next.id()), COMMIT, commit.provided(node.is(W_COMMIT)), committed);
        handle(
                name("N18", next.id()),
                DISAGREE,
                toNext(next, DISAGREE)
                        .provided(node.is(RESERVED, W_COMMIT, SWITCHING))
                        .and(free()),
                "frees itself, telling " + next.id());
    }

    private void answerTrain(Cab cab) {
        String train = cab.train().id();
        Action first = Action.when(isFirst(), node.seen().is(train));
        Action no = first.and(cab.send(Cab.NO)).and(free());
        String refused = "frees itself, sending NO to " + cab.train().words();
        handle(name("N9_NO", train), NACK, no.provided(node.is(W_ACK)), refused);
        handle(name("N17_NO", train), DISAGREE, no.provided(node.is(W_AGREE)), refused);
        Action ok = first.provided(node.is(W_AGREE)).and(cab.send(Cab.OK)).and(node.become(OCCUPIED));
        handle(name("N13", train), AGREE, ok, "sends OK to " + cab.train().words());
    }

    /** Only a linear section is ever the first of a route. */
    private Expr isFirst() {
        return and(
                bool(!node.isPoint()),
                node.prev().isNone(),
                bool(node.visits().stream().anyMatch(Visit::isFirst)));
    }

    private void switchOver(Node.Blades blades) {
        boolean early = protocol.has(Flaw.AGREES_BEFORE_SWITCHING);
        Action start = Action.when(node.is(W_AGREE), not(blades.asWanted())).and(node.become(SWITCHING));
        for (String prevId : node.prev().ids()) {
            Node prev = state.node(prevId);
            Action agree = toPrev(prev, AGREE);
            Action wait = Action.when(node.prev().is(prevId));
            handle(name("N14", prevId), AGREE, start.and(early ? agree : wait), "starts to switch");
            for (Lie from : Lie.values()) {
                Lie to = protocol.has(Flaw.POINT_DOES_NOT_MOVE) ? from : from.opposite();
                rules.act(
                        name("N15", prevId, from.label()),
                        Rule.Kind.REACTION,
                        Action.when(node.is(SWITCHING), blades.lie(from))
                                .set(blades.current(), to.label())
                                .and(node.become(RESERVED))
                                .and(early ? wait : agree),
                        node.words() + " ends its switching at " + to.label() + ", and is reserved");
            }
            node.next().ids().stream()
                    .filter(next -> !next.equals(prevId))
                    .forEach(next -> breakDown(prev, state.node(next)));
        }
    }

    private void breakDown(Node prev, Node next) {
        Action onwards = protocol.has(Flaw.FAILURE_TOLD_BACKWARDS_ONLY)
                ? Action.when(node.next().is(next.id()))
                : toNext(next, DISAGREE);
        rules.act(
                name("N16", prev.id(), next.id()),
                Rule.Kind.EVENT,
                Action.when(node.is(SWITCHING))
                        .and(toPrev(prev, DISAGREE))
                        .and(onwards)
                        .and(node.release(BROKEN, protocol)),
                node.words() + " breaks while it switches, and sends DISAGREE");
    }

    private void answerSensorCalls(Cab cab) {
        Train train = cab.train();
        Sensor sensor = new Sensor(node, protocol);
        for (Sensor.Response response : sensor.on(train)) {
            rules.handle(
                    name(response.rule(), train.id()),
                    node.queue().take(Queue.sensorOn(train)),
                    response.action().and(cab.send(Cab.RETURN)),
                    node.words() + " senses the front of " + train.words());
        }
        for (Sensor.Response response : sensor.off()) {
            rules.handle(
                    name(response.rule(), train.id()),
                    node.queue().take(Queue.sensorOff(train)),
                    response.action().and(cab.send(Cab.RETURN)),
                    node.words() + " senses that " + train.words() + " has left");
        }
    }

    private void discardTheRest() {
        String discards = node.words() + " has no rule for ";
        for (String message : node.queue().messages()) {
            rules.discard(name("LOSE", message), node.queue().take(message), discards + message + ", and discards it");
        }
    }

    private Action toPrev(Node prev, String message) {
        return prev.queue().send(message).provided(node.prev().is(prev.id()));
    }

    private Action toNext(Node next, String message) {
        return next.queue().send(message).provided(node.next().is(next.id()));
    }

    private Action free() {
        return node.release(FREE, protocol);
    }

    private void handle(String name, String message, Action response, String outcome) {
        rules.handle(name, node.queue().take(message), response, node.words() + " gets " + message + " and " + outcome);
    }

    private String name(String rule, String... ids) {
        return Names.rule(
                rule, Stream.concat(Stream.of(node.id()), Stream.of(ids)).toArray(String[]::new));
    }
}
