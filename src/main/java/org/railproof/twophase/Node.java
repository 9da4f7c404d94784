package org.railproof.twophase;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railproof.distributed.Action;
import org.railproof.distributed.Choice;
import org.railproof.distributed.Names;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.model.Variable.Role;

/**
 * The variables of a linear section or a point.
 *
 * @param holder a monitor for the lemmas: the train whose request the node has accepted
 * @param blades only a point has them
 */
record Node(
        String id,
        List<Visit> visits,
        Variable status,
        Choice prev,
        Choice next,
        Choice seen,
        Choice holder,
        Optional<Blades> blades,
        Queue queue) {

    private static final Type.Enumeration LIES = Type.Enumeration.of(Lie.PLUS.label(), Lie.MINUS.label());

    enum Status {
        FREE,
        W_ACK,
        W_COMMIT,
        W_AGREE,
        RESERVED,
        OCCUPIED,
        SWITCHING,
        BROKEN;

        boolean isForPoints() {
            return this == SWITCHING || this == BROKEN;
        }
    }

    record Blades(Variable current, Variable wanted) {

        Expr lie(Lie lie) {
            return current.is(lie.label());
        }

        Expr asWanted() {
            return Exprs.or(Stream.of(Lie.values())
                    .map(lie -> Exprs.and(lie(lie), wanted.is(lie.label())))
                    .toList());
        }
    }

    static Node declare(String id, List<Visit> visits, Protocol protocol, ModelBuilder model) {
        boolean point = visits.get(0).lie().isPresent();
        List<Train> trains = visits.stream().map(Visit::train).toList();
        List<String> trainIds = trains.stream().map(Train::id).toList();
        List<String> statuses = Arrays.stream(Status.values())
                .filter(status -> point || !status.isForPoints())
                .map(Status::name)
                .toList();
        Variable status = model.state(Names.variable("st", id), new Type.Enumeration(statuses), 0);
        Choice prev = Choice.of(
                Names.variable("prev", id),
                Role.STATE,
                visits.stream()
                        .filter(visit -> !visit.isFirst())
                        .map(visit -> visit.before().element())
                        .toList());
        Choice next = Choice.of(
                Names.variable("next", id),
                Role.STATE,
                visits.stream()
                        .filter(visit -> !visit.isLast())
                        .map(visit -> visit.after().element())
                        .toList());
        Choice holder = Choice.of(Names.variable("holder", id), Role.MONITOR, trainIds);
        List.of(prev, next, holder).forEach(choice -> model.declare(choice.variable(), Choice.NONE));
        Choice seen = Choice.of(Names.variable("seen", id), Role.STATE, trainIds);
        Optional<Visit> start = visits.stream().filter(Visit::isFirst).findFirst();
        model.declare(
                seen.variable(),
                start.map(visit -> seen.valueOf(visit.train().id())).orElse(Choice.NONE));
        Optional<Blades> blades = point
                ? Optional.of(new Blades(
                        model.state(Names.variable("cur", id), LIES, LIES.valueOf(Lie.PLUS.label())),
                        model.state(Names.variable("want", id), LIES, LIES.valueOf(Lie.MINUS.label()))))
                : Optional.empty();
        return new Node(
                id, visits, status, prev, next, seen, holder, blades, Queue.declare(id, trains, protocol, model));
    }

    boolean isPoint() {
        return blades.isPresent();
    }

    Expr is(Status... any) {
        return Exprs.or(Arrays.stream(any)
                .filter(one -> isPoint() || !one.isForPoints())
                .map(one -> status.is(one.name()))
                .toList());
    }

    Action become(Status newStatus) {
        return Action.NOTHING.set(status, newStatus.name());
    }

    /** Leaves a route, to be free or broken. */
    Action release(Status newStatus, Protocol protocol) {
        Action release = become(newStatus).clear(holder);
        if (protocol.isExact()) {
            return release;
        }
        Action forget = release.clear(prev).clear(next);
        return blades.map(point -> forget.set(point.wanted(), Lie.MINUS.label()))
                .orElse(forget);
    }

    String words() {
        return (isPoint() ? "point " : "section ") + id;
    }
}
