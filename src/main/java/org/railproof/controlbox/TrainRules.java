package org.railproof.controlbox;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.railproof.distributed.Action;
import org.railproof.distributed.Choice;
import org.railproof.distributed.Names;
import org.railproof.model.Expr;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

/** What one train may ask for, and how it moves. */
record TrainRules(Train train, Variables state, Protocol protocol, Set<Flaw> flaws) {

    List<Request> requests() {
        List<Request> requests = new ArrayList<>();
        for (int j = 0; j <= train.moves(); j++) {
            Box box = train.box(j);
            int first = protocol == Protocol.M2 ? 0 : j;
            int last = protocol == Protocol.M2 ? train.moves() : Math.min(j + 1, train.moves());
            for (int k = first; k <= last; k++) {
                Expr due = protocol == Protocol.M3 ? state.at(train, k - 1) : TRUE;
                if (!due.isFalse()) {
                    requests.add(reservation(box, train.segment(k), due));
                }
            }
            if (j < train.moves()) {
                requests.add(lock(j));
            }
        }
        return requests;
    }

    private Request reservation(Box box, String segment, Expr due) {
        List<String> ids = List.of(train.id(), box.id(), segment);
        String object = "the reservation of " + segment;
        Action wanted = Action.when(standing(), due);
        if (!box.segments().contains(segment)) {
            return new Request(Request.Kind.RES, ids, object, wanted, Action.when(FALSE), Action.NOTHING, FALSE, FALSE);
        }
        Variable held = state.held(train, box, segment);
        Choice owner = state.owner(box, segment);
        return new Request(
                Request.Kind.RES,
                ids,
                object,
                wanted.provided(not(held.now())),
                Action.when(unless(Flaw.BOX_IGNORES_OWNER, owner.isNone())).set(owner, train.id()),
                Action.NOTHING.raise(held),
                owner.is(train.id()),
                held.now());
    }

    private Request lock(int j) {
        Box box = train.box(j);
        Variable locks = state.locks(train, box);
        Choice lockedBy = state.lockedBy(box);
        Action wanted =
                Action.when(standing(), not(locks.now()), state.holds(train, j, j), state.holds(train, j, j + 1));
        if (protocol == Protocol.M3) {
            wanted = wanted.provided(
                    state.at(train, j), unless(Flaw.LOCK_IGNORES_FAR_BOX, state.holds(train, j + 1, j + 1)));
        }
        Expr free = and(lockedBy.isNone(), not(state.sensor(box).now()));
        Action atBox = Action.when(unless(Flaw.BOX_ALWAYS_LOCKS, free)).set(lockedBy, train.id());
        if (box.isPoint() && !flaws.contains(Flaw.LOCK_DOES_NOT_SWITCH)) {
            atBox = atBox.set(state.link(box), train.branchAt(j));
        }
        return new Request(
                Request.Kind.LOCK,
                List.of(train.id(), box.id()),
                "the lock from " + train.segment(j) + " to " + train.segment(j + 1),
                wanted,
                atBox,
                Action.NOTHING.raise(locks),
                lockedBy.is(train.id()),
                locks.now());
    }

    Rule enter(int i) {
        Box box = train.box(i);
        return Action.when(
                        state.at(train, i),
                        standing(),
                        unless(Flaw.ENTER_IGNORES_LOCK, state.locks(train, box).now()),
                        unless(Flaw.ENTER_IGNORES_NEAR_BOX, state.holds(train, i, i + 1)),
                        unless(Flaw.ENTER_IGNORES_FAR_BOX, state.holds(train, i + 1, i + 1)))
                .raise(state.crossing(train))
                .raise(state.sensor(box))
                .named(
                        Names.rule("ENTER", train.id(), box.id()),
                        Rule.Kind.EVENT,
                        train.words() + " passes box " + box.id() + " into " + train.segment(i + 1));
    }

    Rule clear(int i) {
        Box box = train.box(i);
        Action clear = Action.when(state.crosses(train, i))
                .lower(state.crossing(train))
                .raise(state.passed(train, i))
                .lower(state.sensor(box))
                .lower(state.locks(train, box))
                .clear(state.lockedBy(box));
        for (String segment : box.segments()) {
            clear = clear.lower(state.held(train, box, segment));
        }
        if (!flaws.contains(Flaw.CLEAR_KEEPS_OWNER)) {
            clear = clear.clear(state.owner(box, train.segment(i))).clear(state.owner(box, train.segment(i + 1)));
        }
        return clear.named(
                Names.rule("CLEAR", train.id(), box.id()),
                Rule.Kind.EVENT,
                train.words() + " leaves " + train.segment(i) + " and clears box " + box.id());
    }

    Rule park(Expr idle) {
        return Action.when(state.done(train), idle)
                .named(Names.rule("PARK", train.id()), Rule.Kind.EVENT, train.words() + " stays at its destination");
    }

    private Expr standing() {
        return not(state.crossing(train).now());
    }

    private Expr unless(Flaw flaw, Expr condition) {
        return flaws.contains(flaw) ? TRUE : condition;
    }
}
