package org.railproof.twophase;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railproof.distributed.Action;
import org.railproof.distributed.Choice;
import org.railproof.distributed.Names;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * The variables of a train.
 *
 * @param reached its front, as a flag for each position after the start, so that a move writes one and lemmas stay local
 * @param inbox its queue, which has one slot
 * @param call the sensor call that it waits on; only in the exact granularity
 */
record Cab(Train train, Variable mode, List<Variable> reached, Choice inbox, Optional<Variable> call) {
    static final String READY = "READY";
    static final String WAITING = "WAITING";
    static final String MOVING = "MOVING";
    static final String ARRIVED = "ARRIVED";

    static final String OK = "OK";
    static final String NO = "NO";
    static final String RETURN = "RETURN";

    static final String NO_CALL = "no";
    static final String ON = "on";
    static final String OFF = "off";

    static Cab declare(Train train, Protocol protocol, ModelBuilder model) {
        String id = train.id();
        Variable mode =
                model.state(Names.variable("mode", id), Type.Enumeration.of(READY, WAITING, MOVING, ARRIVED), 0);
        List<Variable> reached = IntStream.rangeClosed(train.start() + 1, train.end())
                .mapToObj(position -> model.bool(Names.variable("reached", id, Integer.toString(position)), false))
                .toList();
        Choice inbox = Choice.of(
                Names.variable("inbox", id),
                Variable.Role.STATE,
                protocol.isExact() ? List.of(OK, NO, Queue.NACK, RETURN) : List.of(OK, NO, Queue.NACK));
        model.declare(inbox.variable(), Choice.NONE);
        Optional<Variable> call = protocol.isExact()
                ? Optional.of(model.state(Names.variable("wait", id), Type.Enumeration.of(NO_CALL, ON, OFF), 0))
                : Optional.empty();
        return new Cab(train, mode, reached, inbox, call);
    }

    Expr hasReached(int position) {
        return train.start() < position && position <= train.end()
                ? flag(position).now()
                : Exprs.bool(position <= train.start());
    }

    Action advanceTo(int position) {
        return Action.NOTHING.raise(flag(position));
    }

    private Variable flag(int position) {
        return reached.get(position - train.start() - 1);
    }

    Expr frontBetween(int first, int last) {
        return Exprs.and(hasReached(first), Exprs.not(hasReached(last + 1)));
    }

    Expr at(int position) {
        return frontBetween(position, position);
    }

    Expr occupies(int leg) {
        return frontBetween(train.firstUnit(leg), train.clearOf(leg) - 1);
    }

    Expr calls(String sensorEvent) {
        return call.map(variable -> variable.is(sensorEvent)).orElse(Exprs.bool(sensorEvent.equals(NO_CALL)));
    }

    Action send(String message) {
        return Action.NOTHING.needing(inbox.isNone()).set(inbox, message);
    }

    Action take(String message) {
        return Action.when(inbox.is(message)).clear(inbox);
    }
}
