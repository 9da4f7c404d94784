package org.railproof.controlbox;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.bool;
import static org.railproof.model.Exprs.eq;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.railproof.distributed.Invariants;
import org.railproof.distributed.Invariants.Invariant;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;

/** The paper's properties, each named by its id and the authors' name. */
record Requirements(Network network, Variables state, Exchanges exchanges, Invariants invariants, ModelBuilder model) {

    private interface AtPlace {
        void visit(Train train, int index);
    }

    private interface AtRecord {
        void visit(Train train, Box box, String segment);
    }

    void addSafety() {
        add("S1_no_collide", "collision", "No two trains are on one segment.", it -> {
            for (Meeting meeting : Meeting.allIn(network)) {
                it.require(
                        not(and(
                                state.occupies(meeting.one(), meeting.oneIndex()),
                                state.occupies(meeting.other(), meeting.otherIndex()))),
                        "Trains " + meeting.one().id() + " and "
                                + meeting.other().id() + " are both on "
                                + meeting.one().segment(meeting.oneIndex()) + ".");
            }
        });
        add(
                "S2_no_derail",
                "derailment",
                "A train crosses a box only while the box is set its way.",
                it -> eachMove((train, i) -> it.require(
                        implies(state.crosses(train, i), state.linksTo(train.box(i), train.branchAt(i))),
                        crossing(train, i) + ", which is not set to " + train.branchAt(i) + ".")));
    }

    void addConsistency() {
        addTrainRecords();
        addStructure();
        addAgreement();
    }

    private void addTrainRecords() {
        consistency("C1_cons_res_pos", "A train holds the reservations for the track that it is on.", it -> {
            eachPlace((train, i) -> it.require(
                    implies(state.at(train, i), state.holds(train, i, i)),
                    subject(train) + " is on " + train.segment(i) + " without its reservation."));
            eachMove((train, i) -> it.require(
                    implies(
                            state.crosses(train, i),
                            and(state.holds(train, i, i + 1), state.holds(train, i + 1, i + 1))),
                    crossing(train, i) + " without both reservations of " + train.segment(i + 1) + "."));
            staysOnRoute(it);
        });
        consistency(
                "C2_cons_locks_pos",
                "A train holds the lock of the box that it crosses.",
                it -> eachMove((train, i) -> it.require(
                        implies(
                                state.crosses(train, i),
                                state.locks(train, train.box(i)).now()),
                        crossing(train, i) + " without its lock.")));
        consistency(
                "C3_cons_res_route",
                "A train holds some reservation, and none off its route.",
                it -> network.trains().forEach(train -> reservesOnRoute(train, it)));
        consistency(
                "C4_cons_locks_switchboxes",
                "A train locks only boxes that it is to cross.",
                it -> network.trains()
                        .forEach(train -> it.require(
                                not(state.locks(train, train.box(train.moves())).now()),
                                subject(train) + " has locked the box beyond its destination.")));
        consistency(
                "C5_cons_pos_route", "A train is on one segment of its route, or two in a row.", this::staysOnRoute);
    }

    private void reservesOnRoute(Train train, Invariant invariant) {
        Set<String> route = new HashSet<>(train.route());
        List<Expr> held = new ArrayList<>();
        for (Box box : train.boxes()) {
            for (String segment : box.segments()) {
                Expr holds = state.held(train, box, segment).now();
                held.add(holds);
                invariant.require(
                        implies(holds, bool(route.contains(segment))),
                        subject(train) + " holds " + segment + ", which is off its route.");
            }
        }
        invariant.require(or(held), subject(train) + " holds no reservation.");
    }

    private void staysOnRoute(Invariant invariant) {
        for (Train train : network.trains()) {
            invariant.require(not(state.crosses(train, train.moves())), subject(train) + " runs past its destination.");
        }
    }

    /** These follow from well-formedness and the variables' types, so most of their parts fold to true. */
    private void addStructure() {
        consistency(
                "C6_cons_nextsb_switchboxes",
                "The box ahead of a train is one of its own boxes.",
                it -> eachPlace((train, i) -> it.require(
                        implies(state.at(train, i), bool(i < train.boxes().size())),
                        subject(train) + " has no box ahead.")));
        consistency("C7_cons_nextsb_pos", "The segments under a train touch the box ahead of it.", it -> {
            eachPlace((train, i) -> touches(it, state.at(train, i), train.box(i), train.segment(i)));
            eachMove((train, i) -> touches(it, state.crosses(train, i), train.box(i), train.segment(i + 1)));
        });
        consistency(
                "C8_cons_pos_network",
                "The segments under a train are neighbours in the network.",
                it -> eachMove((train, i) -> it.require(
                        implies(
                                state.crosses(train, i),
                                bool(train.box(i).joins(train.segment(i), train.segment(i + 1)))),
                        crossing(train, i) + " between segments that are no neighbours.")));
        consistency(
                "C9_cons_connection_netswitchboxes",
                "Every box but an end box links its stem to a branch.",
                it -> state.usedBoxes()
                        .forEach(box -> it.require(
                                implies(
                                        bool(!box.branches().isEmpty()),
                                        or(box.branches().stream()
                                                .map(branch -> state.linksTo(box, branch))
                                                .toList())),
                                "Box " + box.id() + " is linked to none of its branches.")));
        consistency(
                "C10_cons_reservations_netswitchboxes",
                "A box keeps a record for each segment at it.",
                it -> eachRecord((train, box, segment) -> it.require(
                        bool(state.recordsOwner(box, segment)),
                        "Box " + box.id() + " has no record for " + segment + ".")));
    }

    private static void touches(Invariant invariant, Expr condition, Box box, String segment) {
        invariant.require(
                implies(condition, bool(box.segments().contains(segment))),
                "A train is on " + segment + ", which does not touch its next box, " + box.id() + ".");
    }

    private void addAgreement() {
        consistency(
                "C11_cons_t_sb_res",
                "A box knows of each reservation that a train holds there.",
                it -> eachRecord((train, box, segment) -> it.require(
                        implies(
                                state.held(train, box, segment).now(),
                                state.owner(box, segment).is(train.id())),
                        subject(train) + " holds " + segment + " at box " + box.id()
                                + ", but the box does not record that.")));
        consistency("C12_cons_sb_t_res", "Between exchanges, a train knows of each reservation made for it.", it -> {
            it.onlyWhile(exchanges.noneOpen(Request.Kind.RES));
            eachRecord((train, box, segment) -> it.require(
                    implies(
                            state.owner(box, segment).is(train.id()),
                            state.held(train, box, segment).now()),
                    "Box " + box.id() + " keeps " + segment + " for " + train.words() + ", which does not hold it."));
        });
        consistency("C13_cons_locks", "Between exchanges, trains and boxes agree on the locks.", it -> {
            it.onlyWhile(exchanges.noneOpen(Request.Kind.LOCK));
            eachPlace((train, i) -> it.require(
                    eq(
                            state.locks(train, train.box(i)).now(),
                            state.lockedBy(train.box(i)).is(train.id())),
                    subject(train) + " and box " + train.box(i).id() + " disagree on the lock."));
        });
        consistency(
                "C14_cons_sensor_pos",
                "A box senses the train that crosses it.",
                it -> eachMove((train, i) -> it.require(
                        implies(
                                state.crosses(train, i),
                                state.sensor(train.box(i)).now()),
                        crossing(train, i) + ", whose sensor shows nothing.")));
    }

    /** M1 has no exchanges, and does deadlock where trains block each other. */
    void addProgress(List<Expr> guards) {
        finishes("P1_finish_reserve", "Every exchange about a reservation ends.", Request.Kind.RES);
        finishes("P2_finish_switchlock", "Every exchange about a lock ends.", Request.Kind.LOCK);
        add(
                "P3_no_deadlock",
                "progress",
                "Some step is always possible, if only to ask again or stay parked.",
                it -> it.require(or(guards), "No train and no box can take a step."));
    }

    private void finishes(String name, String statement, Request.Kind kind) {
        model.property(
                new Property(name, "progress", statement, Claim.NoLoop.alwaysEventually(exchanges.noneOpen(kind))));
    }

    void addArrival() {
        Expr allDone = and(network.trains().stream().map(state::done).toList());
        model.property(new Property(
                "A_all_trains_arrive", "arrival", "Some schedule brings all trains home.", new Claim.Goal(allDone)));
    }

    private void consistency(String name, String statement, Consumer<Invariant> parts) {
        add(name, "consistency", statement, parts);
    }

    private void add(String name, String group, String statement, Consumer<Invariant> parts) {
        invariants.add(model, name, group, statement, parts);
    }

    private void eachPlace(AtPlace visitor) {
        for (Train train : network.trains()) {
            for (int i = 0; i <= train.moves(); i++) {
                visitor.visit(train, i);
            }
        }
    }

    private void eachMove(AtPlace visitor) {
        eachPlace((train, i) -> {
            if (i < train.moves()) {
                visitor.visit(train, i);
            }
        });
    }

    private void eachRecord(AtRecord visitor) {
        eachPlace(
                (train, i) -> train.box(i).segments().forEach(segment -> visitor.visit(train, train.box(i), segment)));
    }

    private static String subject(Train train) {
        return "Train " + train.id();
    }

    private static String crossing(Train train, int move) {
        return subject(train) + " crosses box " + train.box(move).id();
    }
}
