package org.railproof.twophase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.distributed.Action;
import org.railproof.distributed.Names;
import org.railproof.model.Exprs;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

/** The rules of one train. A move is written for each position. */
final class TrainRules {
    private final Cab cab;
    private final Train train;
    private final Variables state;
    private final Protocol protocol;
    private final Rulebook rules;

    /** The move from a position to the next, with the node that the front enters and the one that the rear leaves. */
    private record Move(int from, Optional<Node> entered, Optional<Node> left) {}

    /** One way in which a node takes a sensor event in the compact granularity. */
    private record Outcome(String suffix, Action action, String words) {}

    TrainRules(Cab cab, Variables state, Protocol protocol, Rulebook rules) {
        this.cab = cab;
        this.train = cab.train();
        this.state = state;
        this.protocol = protocol;
        this.rules = rules;
    }

    static String requestRule(Train train) {
        return Names.rule("T1", train.id());
    }

    static String moveRule(Train train, int from) {
        return Names.rule("T4", train.id(), Integer.toString(from));
    }

    void add() {
        Action request = state.node(train.element(0)).queue().send(Queue.request(train));
        rules.act(
                requestRule(train),
                Rule.Kind.EVENT,
                change(Cab.READY, Cab.WAITING).and(request),
                train.words() + " requests its route");
        boolean rash = protocol.has(Flaw.NO_TAKEN_AS_OK);
        rules.handle(
                name("T2"),
                cab.take(Cab.NO),
                change(Cab.WAITING, rash ? Cab.MOVING : Cab.READY),
                train.words() + (rash ? " gets NO, and starts all the same" : " gets NO, and may try again"));
        rules.handle(
                name("T3"),
                cab.take(Cab.OK),
                change(Cab.WAITING, Cab.MOVING),
                train.words() + " gets OK, and may start");
        moves().forEach(protocol.isExact() ? this::addExact : this::addCompact);
        rules.act(
                name("T5"),
                Rule.Kind.REACTION,
                change(Cab.MOVING, Cab.ARRIVED).provided(cab.at(train.end()), cab.calls(Cab.NO_CALL)),
                train.words() + " has arrived on " + train.element(train.lastLeg()));
        cab.call()
                .ifPresent(call -> rules.handle(
                        name("T4_OFF"),
                        cab.take(Cab.RETURN),
                        Action.when(call.is(Cab.OFF)).set(call, Cab.NO_CALL),
                        train.words() + " may move on"));
        for (String message : cab.inbox().ids()) {
            rules.discard(
                    Names.rule("LOSE_TRAIN", train.id(), message),
                    cab.take(message),
                    train.words() + " has no rule for " + message + ", and discards it");
        }
    }

    private List<Move> moves() {
        Map<Integer, Node> entered = new HashMap<>();
        Map<Integer, Node> left = new HashMap<>();
        for (int k = 0; k <= train.lastLeg(); k++) {
            entered.put(train.firstUnit(k), state.node(train.element(k)));
            left.put(train.clearOf(k), state.node(train.element(k)));
        }
        List<Move> moves = new ArrayList<>();
        for (int to = train.start() + 1; to <= train.end(); to++) {
            moves.add(new Move(to - 1, Optional.ofNullable(entered.get(to)), Optional.ofNullable(left.get(to))));
        }
        return moves;
    }

    private void addExact(Move move) {
        Variable call = cab.call().orElseThrow();
        Action idle = Action.when(cab.mode().is(Cab.MOVING), cab.at(move.from()), call.is(Cab.NO_CALL));
        Action advance = cab.advanceTo(move.from() + 1)
                .and(move.left()
                        .map(node -> node.queue().send(Queue.sensorOff(train)).set(call, Cab.OFF))
                        .orElse(Action.NOTHING.set(call, Cab.NO_CALL)));
        String name = moveRule(train, move.from());
        if (move.entered().isEmpty()) {
            rules.act(name, Rule.Kind.EVENT, idle.and(advance), words(move));
            return;
        }
        Node entered = move.entered().get();
        rules.act(
                name,
                Rule.Kind.EVENT,
                idle.and(entered.queue().send(Queue.sensorOn(train))).set(call, Cab.ON),
                train.words() + " reaches the sensor of " + entered.words());
        rules.handle(
                Names.rule("T4_ON", train.id(), Integer.toString(move.from())),
                cab.take(Cab.RETURN),
                advance.provided(cab.at(move.from()), call.is(Cab.ON)),
                words(move));
    }

    private void addCompact(Move move) {
        Action advance = cab.advanceTo(move.from() + 1).provided(cab.mode().is(Cab.MOVING), cab.at(move.from()));
        List<Outcome> nothing = List.of(new Outcome("", Action.NOTHING, ""));
        List<Outcome> ons = move.entered()
                .map(node -> outcomes("_ON", node, new Sensor(node, protocol).on(train)))
                .orElse(nothing);
        List<Outcome> offs = move.left()
                .map(node -> outcomes("_OFF", node, new Sensor(node, protocol).off()))
                .orElse(nothing);
        for (Outcome on : ons) {
            for (Outcome off : offs) {
                rules.act(
                        Names.rule("T4" + on.suffix() + off.suffix(), train.id(), Integer.toString(move.from())),
                        Rule.Kind.EVENT,
                        advance.and(on.action()).and(off.action()),
                        words(move) + on.words() + off.words());
            }
        }
    }

    /** The usual response first, which adds nothing to the rule's name, and the loss of the event last. */
    private List<Outcome> outcomes(String event, Node node, List<Sensor.Response> responses) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Sensor.Response response : responses) {
            outcomes.add(new Outcome(outcomes.isEmpty() ? "" : "_" + response.rule(), response.action(), ""));
        }
        Action unheard = Action.when(Exprs.not(Exprs.or(responses.stream()
                        .map(response -> response.action().guard())
                        .toList())))
                .raise(state.lost());
        outcomes.add(
                new Outcome(event + "_LOST", unheard, "; " + node.words() + " does not expect that, and ignores it"));
        return outcomes;
    }

    private String words(Move move) {
        return train.words()
                + move.entered().map(node -> " enters " + node.words()).orElse(" moves one unit")
                + move.left()
                        .map(node -> ", and its rear leaves " + node.words())
                        .orElse("");
    }

    private Action change(String from, String to) {
        return Action.when(cab.mode().is(from)).set(cab.mode(), to);
    }

    private String name(String rule) {
        return Names.rule(rule, train.id());
    }
}
