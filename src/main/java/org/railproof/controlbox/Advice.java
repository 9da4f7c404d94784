package org.railproof.controlbox;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.List;
import java.util.function.Function;
import org.railproof.distributed.Choice;
import org.railproof.distributed.Lemmas;
import org.railproof.model.Errand;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;

/**
 * Candidate lemmas and errands. With those that {@link Exchanges} offers for each request, the lemmas are an inductive
 * invariant of the correct protocol.
 */
record Advice(Network network, Protocol protocol, Variables state, Exchanges exchanges, ModelBuilder model) {

    void addLemmas(List<Request> requests) {
        Lemmas lemmas = new Lemmas(model);
        requests.forEach(request -> lemmas.given(request.knownToTrain()).then(request.knownToBox()));
        network.trains().forEach(train -> describe(train, lemmas));
        for (Meeting meeting : Meeting.allIn(network)) {
            for (Expr here : waysOnto(meeting.one(), meeting.oneIndex())) {
                for (Expr there : waysOnto(meeting.other(), meeting.otherIndex())) {
                    lemmas.given(here).then(not(there));
                }
            }
        }
    }

    private List<Expr> waysOnto(Train train, int index) {
        return List.of(state.at(train, index), state.crosses(train, index - 1));
    }

    private void describe(Train train, Lemmas lemmas) {
        for (int i = 0; i <= train.moves(); i++) {
            Box box = train.box(i);
            Expr locks = state.locks(train, box).now();
            Expr lockedBy = state.lockedBy(box).is(train.id());
            lemmas.given(state.reached(train, i + 1)).then(state.reached(train, i));
            lemmas.given(state.at(train, i)).then(state.holds(train, i, i));
            List<String> used =
                    train.route().subList(i, Math.min(i + 2, train.route().size()));
            for (String segment : box.segments()) {
                if (!used.contains(segment)) {
                    lemmas.then(
                            not(state.held(train, box, segment).now()),
                            not(state.owner(box, segment).is(train.id())));
                }
            }
            if (i == train.moves()) {
                lemmas.then(not(state.crosses(train, i)), not(locks), not(lockedBy));
            } else {
                lemmas.given(lockedBy).then(state.linksTo(box, train.branchAt(i)));
                lemmas.given(state.crosses(train, i))
                        .then(
                                state.holds(train, i, i + 1),
                                state.holds(train, i + 1, i + 1),
                                locks,
                                state.sensor(box).now());
            }
        }
        if (protocol == Protocol.M3) {
            // A train never asks again for the reservation that it starts with, so no request speaks of that one.
            Expr owned = state.owner(train.box(0), train.segment(0)).is(train.id());
            lemmas.given(state.holds(train, 0, 0)).then(owned);
            lemmas.given(owned).then(state.holds(train, 0, 0));
        }
    }

    /** One errand for each move, and one that brings all trains home where a schedule is found. */
    void addErrands(Function<Train, TrainRules> rules) {
        List<Errand.Stage> schedule = Schedule.find(network.trains()).stream()
                .map(move -> stage(rules.apply(move.train()), move.index()))
                .toList();
        if (!schedule.isEmpty()) {
            Expr unmoved = and(
                    network.trains().stream().map(train -> state.at(train, 0)).toList());
            model.errand(new Errand(unmoved, 1.0, schedule));
        }
        for (Train train : network.trains()) {
            for (int i = 0; i < train.moves(); i++) {
                Expr ready = and(state.at(train, i), available(train, i, i + 1), available(train, i + 1, i + 1));
                model.errand(new Errand(ready, 1.0, List.of(stage(rules.apply(train), i))));
            }
        }
    }

    private Expr available(Train train, int boxIndex, int segmentIndex) {
        Choice owner = state.owner(train.box(boxIndex), train.segment(segmentIndex));
        return or(owner.isNone(), owner.is(train.id()));
    }

    private Errand.Stage stage(TrainRules rules, int i) {
        Train train = rules.train();
        String near = train.box(i).id();
        String next = train.segment(i + 1);
        return new Errand.Stage(
                List.of(
                        exchanges.opening(Request.Kind.RES, List.of(train.id(), near, next)),
                        exchanges.opening(
                                Request.Kind.RES,
                                List.of(train.id(), train.box(i + 1).id(), next)),
                        exchanges.opening(Request.Kind.LOCK, List.of(train.id(), near)),
                        rules.enter(i).name(),
                        rules.clear(i).name()),
                state.at(train, i + 1));
    }
}
