package org.railproof.etcs;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.List;
import org.railproof.etcs.Scenario.Command;
import org.railproof.etcs.Scenario.Mode;
import org.railproof.etcs.Scenario.Order;
import org.railproof.etcs.Scenario.Repair;
import org.railproof.etcs.Scenario.Route;
import org.railproof.etcs.Scenario.Status;
import org.railproof.etcs.Scenario.Track;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;

/** The rules of one train, ground for each leg of its timetable. Rule names count the legs from 1. */
final class TrainRules {
    private final Scenario scenario;
    private final Trackside trackside;
    private final Helpers helpers;
    private final Onboard train;
    private final ModelBuilder builder;

    TrainRules(Scenario scenario, Trackside trackside, Helpers helpers, Onboard train, ModelBuilder builder) {
        this.scenario = scenario;
        this.trackside = trackside;
        this.helpers = helpers;
        this.train = train;
        this.builder = builder;
    }

    void addAll() {
        for (int leg = 0; leg < train.train.timetable().size(); leg++) {
            if (isAtomic()) {
                addDrives(leg);
            } else {
                addGrant(leg);
                addEntries(leg);
            }
            addDenial(leg);
        }
        if (!isAtomic() && !scenario.has(Repair.HOLD)) {
            train.tracks().forEach(this::addExit);
        }
        addFinish();
        addCommands();
    }

    private void addDrives(int leg) {
        Route route = route(leg);
        List<Track> tracks = route.tracks();
        // Within one step, the order shows only in which track comes last.
        for (Track last : isListed() ? List.of(tracks.get(tracks.size() - 1)) : tracks) {
            Effects effects = granting(leg);
            tracks.stream().filter(track -> !track.equals(last)).forEach(track -> pass(leg, track, effects));
            pass(leg, last, effects);
            add(
                    effects,
                    Names.of("drive", train.id(), number(leg), last.id()),
                    "is granted route " + route.id() + " and runs it to the end of " + last.id(),
                    and(asks(leg), trackside.grants(route)));
        }
    }

    private void pass(int leg, Track track, Effects effects) {
        enter(leg, track, effects);
        if (!scenario.has(Repair.HOLD)) {
            leave(track, effects);
        }
    }

    private void addGrant(int leg) {
        Effects effects = granting(leg);
        route(leg).tracks().forEach(track -> effects.set(train.todo(track), Exprs.TRUE));
        add(
                effects,
                Names.of("grant", train.id(), number(leg)),
                "is granted a movement authority for route " + route(leg).id(),
                and(asks(leg), trackside.grants(route(leg))));
    }

    private void addDenial(int leg) {
        add(
                halting(Status.WAITING).with(helpers.asking(route(leg))),
                Names.of("deny", train.id(), number(leg)),
                "is denied route " + route(leg).id() + " and waits",
                and(asks(leg), not(trackside.grants(route(leg)))));
    }

    private void addEntries(int leg) {
        List<Expr> turn = new ArrayList<>(List.of(train.granted.is(leg + 1), mayMoveOn()));
        for (Track track : route(leg).tracks()) {
            Effects effects = new Effects();
            enter(leg, track, effects);
            effects.set(train.todo(track), Exprs.FALSE);
            add(
                    effects,
                    Names.of("enter", train.id(), number(leg), track.id()),
                    "enters " + track.id() + " at speed " + track.speedLimit(),
                    and(and(turn), train.todo(track).now()));
            if (isListed()) {
                turn.add(not(train.todo(track).now()));
            }
        }
    }

    private void addExit(Track track) {
        Effects effects = new Effects();
        leave(track, effects);
        add(
                effects,
                Names.of("leave", train.id(), track.id()),
                "reports that it has left " + track.id(),
                train.isOn(track));
    }

    private void addFinish() {
        Expr arrived = and(isIdle(), train.is(Status.RUNNING), not(train.hasRoutesLeft()));
        // The published drive also finishes a train that is stopped, whatever its timetable still holds.
        Expr guard = isAtomic() ? or(arrived, train.is(Status.STOPPED)) : arrived;
        add(halting(Status.FINISHED), Names.of("finish", train.id()), "finishes", guard);
    }

    private void addCommands() {
        if (scenario.options().commands().contains(Command.START)) {
            add(becoming(Status.RUNNING), Names.of("start", train.id()), "is started", not(train.is(Status.RUNNING)));
        }
        if (scenario.options().commands().contains(Command.STOP)) {
            Effects effects = scenario.has(Repair.BRAKE) ? halting(Status.STOPPED) : becoming(Status.STOPPED);
            add(effects, Names.of("stop", train.id()), "is stopped", not(train.is(Status.STOPPED)));
        }
    }

    private void enter(int leg, Track track, Effects effects) {
        if (scenario.has(Repair.HOLD)) {
            for (Track held : mayPrecede(leg, track)) {
                trackside.leaveIf(train.names(effects.get(train.on), held), held, effects);
            }
        }
        trackside.enter(track, effects);
        effects.set(train.status, Onboard.code(Status.RUNNING));
        effects.set(train.speed, train.limitOf(track));
        effects.set(train.on, train.code(track));
        effects.set(train.last, train.code(track));
    }

    /** The tracks that the train can have entered just before this one. */
    private List<Track> mayPrecede(int leg, Track track) {
        List<Track> run = new ArrayList<>(leg == 0 ? List.of() : route(leg - 1).tracks());
        run.addAll(route(leg).tracks());
        int place = run.lastIndexOf(track);
        return isListed() ? run.subList(Math.max(0, place - 1), place) : run;
    }

    private void leave(Track track, Effects effects) {
        trackside.leaveIf(Exprs.TRUE, track, effects);
        effects.set(train.on, Onboard.NO_TRACK);
    }

    private Effects granting(int leg) {
        Effects effects = helpers.asking(route(leg));
        trackside.grant(route(leg), effects);
        effects.set(train.granted, Exprs.number(leg + 1));
        return effects;
    }

    private Effects becoming(Status status) {
        Effects effects = new Effects();
        effects.set(train.status, Onboard.code(status));
        return effects;
    }

    private Effects halting(Status status) {
        Effects effects = becoming(status);
        effects.set(train.speed, Onboard.STANDSTILL);
        return effects;
    }

    private Expr asks(int leg) {
        return and(train.granted.is(leg), isIdle(), or(train.is(Status.RUNNING), train.is(Status.WAITING)));
    }

    private Expr isIdle() {
        return isAtomic() ? Exprs.TRUE : and(train.hasNothingToEnter(), mayMoveOn());
    }

    private Expr mayMoveOn() {
        return scenario.has(Repair.HOLD) ? Exprs.TRUE : Exprs.eq(train.on.now(), Onboard.NO_TRACK);
    }

    private void add(Effects effects, String name, String deed, Expr guard) {
        builder.rule(effects.toRule(name, "train " + train.id() + " " + deed, guard));
    }

    private Route route(int leg) {
        return train.train.timetable().get(leg);
    }

    private static String number(int leg) {
        return Integer.toString(leg + 1);
    }

    private boolean isAtomic() {
        return scenario.options().mode() == Mode.ATOMIC;
    }

    private boolean isListed() {
        return scenario.options().order() == Order.LISTED;
    }
}
