package org.railproof.etcs;

import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.List;
import org.railproof.etcs.Requirements.Requirement;
import org.railproof.etcs.Scenario.Status;
import org.railproof.etcs.Scenario.Track;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/** Guesses at invariants. Which of them are true depends on the mode and the repairs; the engines find out. */
final class Lemmas {
    private Lemmas() {}

    static List<Expr> guess(
            Scenario scenario, Trackside trackside, List<Onboard> trains, List<Requirement> requirements) {
        List<Expr> lemmas = new ArrayList<>();
        requirements.stream()
                .filter(requirement -> requirement.property().claim() instanceof Claim.Invariant)
                .flatMap(requirement -> requirement.breaches().stream())
                .forEach(breach -> lemmas.add(not(breach.occurs())));
        for (Track track : scenario.tracks()) {
            lemmas.add(not(trackside.occupied(track).now()));
            trackside.locked(track).ifPresent(lock -> {
                List<Expr> holders = trains.stream()
                        .map(train -> train.hasAuthorityOver(track))
                        .toList();
                holders.forEach(holder -> lemmas.add(implies(holder, lock.now())));
                lemmas.add(implies(lock.now(), or(holders)));
            });
        }
        for (Onboard train : trains) {
            lemmas.add(not(train.is(Status.STOPPED)));
            lemmas.add(Exprs.eq(train.on.now(), Onboard.NO_TRACK));
            lemmas.add(Exprs.eq(train.on.now(), train.last.now()));
            train.tracks().forEach(track -> lemmas.addAll(progress(train, track)));
        }
        return lemmas;
    }

    /** Where in its timetable a train can be while it has a track ahead of it or under it. */
    private static List<Expr> progress(Onboard train, Track track) {
        Expr ahead = train.todo(track).now();
        List<Expr> inLeg = new ArrayList<>();
        List<Expr> justPast = new ArrayList<>();
        for (int leg : train.legsOver(track)) {
            List<Track> tracks = train.train.timetable().get(leg).tracks();
            inLeg.add(train.granted.is(leg + 1));
            int place = tracks.indexOf(track);
            if (place > 0) {
                Track before = tracks.get(place - 1);
                justPast.add(implies(train.todo(before).now(), ahead));
                justPast.add(implies(ahead, or(train.todo(before).now(), train.lastEntered(before))));
            }
        }
        List<Expr> lemmas = new ArrayList<>(justPast);
        lemmas.add(not(ahead));
        lemmas.add(implies(ahead, not(train.isOn(track))));
        lemmas.add(implies(ahead, or(inLeg)));
        lemmas.add(implies(train.isOn(track), train.lastEntered(track)));
        return lemmas;
    }
}
