package org.railproof.etcs;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.railproof.etcs.Scenario.Route;
import org.railproof.etcs.Scenario.Status;
import org.railproof.etcs.Scenario.Track;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Property;
import org.railproof.subject.Breach;

/** The safety properties, each as the list of the ways in which it can be broken. */
final class Requirements {
    private final Scenario scenario;
    private final Trackside trackside;
    private final List<Onboard> trains;

    record Requirement(Property property, List<Breach> breaches) {}

    Requirements(Scenario scenario, Trackside trackside, List<Onboard> trains) {
        this.scenario = scenario;
        this.trackside = trackside;
        this.trains = trains;
    }

    List<Requirement> all() {
        return List.of(
                invariant("R1", "collision", "No two trains are on one track.", sharing(Onboard::isOn, "are both on")),
                invariant(
                        "STAND",
                        "collision",
                        "No two trains stand on one track, whatever they have reported.",
                        sharing(Onboard::lastEntered, "both stand on")),
                step("R2", "authority", "No train enters a track without a movement authority.", unauthorisedMoves()),
                invariant(
                        "R4",
                        "authority",
                        "The movement authorities of two trains share no track.",
                        sharing(Onboard::hasAuthorityOver, "both hold a movement authority over")),
                step("R5", "authority", "No movement authority is granted over another train.", grantsOverTrains()),
                step("R6", "authority", "The radio block centre grants nothing outside its region.", foreignGrants()),
                invariant("V1", "pool", "No available route has two tracks with the same coordinates.", duplicates()),
                invariant("V2", "pool", "Every available route is clear.", occupiedOffers()),
                invariant("FREE", "pool", "No available route overlaps a movement authority.", grantedOffers()),
                invariant("R7", "report", "A track is flagged occupied just when a train is on it.", falseReports()),
                invariant("V3", "train", "Only running trains move.", eachTrain(Requirements::creeping)),
                invariant("R3", "train", "No train exceeds the speed limit of its track.", speeding()),
                invariant(
                        "WAIT",
                        "train",
                        "A train waits only for a route of its timetable.",
                        eachTrain(Requirements::vainWait)),
                invariant(
                        "FINISH",
                        "train",
                        "A finished train has run its whole timetable.",
                        eachTrain(Requirements::earlyFinish)));
    }

    static Requirement invariant(String name, String group, String statement, List<Breach> breaches) {
        Claim claim = new Claim.Invariant(Breach.noneOf(breaches));
        return new Requirement(new Property(name, group, statement, claim), breaches);
    }

    private static Requirement step(String name, String group, String statement, List<Breach> breaches) {
        Claim claim = new Claim.EveryStep(Breach.noneOf(breaches));
        return new Requirement(new Property(name, group, statement, claim), breaches);
    }

    private List<Breach> sharing(BiFunction<Onboard, Track, Expr> claims, String verb) {
        List<Breach> breaches = new ArrayList<>();
        for (int i = 0; i < trains.size(); i++) {
            Onboard one = trains.get(i);
            for (Onboard other : trains.subList(i + 1, trains.size())) {
                for (Track track : one.tracks()) {
                    breaches.add(new Breach(
                            and(claims.apply(one, track), claims.apply(other, track)),
                            "Trains %s and %s %s %s.".formatted(one.id(), other.id(), verb, track.id())));
                }
            }
        }
        return breaches;
    }

    private List<Breach> unauthorisedMoves() {
        return eachTrackOfEachTrain((train, track) -> {
            Expr enters = and(train.names(train.last.next(), track), not(train.lastEntered(track)));
            return new Breach(
                    and(enters, not(train.todo(track).now()), not(isGranted(train, track))),
                    "Train %s enters %s without a movement authority.".formatted(train.id(), track.id()));
        });
    }

    private List<Breach> grantsOverTrains() {
        List<Breach> breaches = new ArrayList<>();
        for (Onboard other : trains) {
            breaches.addAll(eachTrackOfEachTrain((train, track) -> new Breach(
                    train.equals(other) ? Exprs.FALSE : and(isGranted(train, track), other.isOn(track)),
                    "Train %s is granted %s while train %s is on it.".formatted(train.id(), track.id(), other.id()))));
        }
        return breaches;
    }

    private List<Breach> foreignGrants() {
        return eachTrackOfEachTrain((train, track) -> new Breach(
                scenario.region().contains(track) ? Exprs.FALSE : isGranted(train, track),
                "Train %s is granted %s, which is outside the region.".formatted(train.id(), track.id())));
    }

    private static Expr isGranted(Onboard train, Track track) {
        return or(train.legsOver(track).stream().map(train::isGranted).toList());
    }

    private List<Breach> duplicates() {
        return trackside.pool().stream()
                .flatMap(route -> route.repeatedGeometry().stream()
                        .map(track -> new Breach(
                                trackside.available(route).now(),
                                "Route %s is available, and its track %s has the coordinates of another."
                                        .formatted(route.id(), track.id()))))
                .toList();
    }

    private List<Breach> occupiedOffers() {
        return scenario.tracks().stream()
                .flatMap(track -> offersWhile(trackside.occupied(track).now(), track, "is flagged occupied").stream())
                .toList();
    }

    private List<Breach> grantedOffers() {
        List<Breach> breaches = new ArrayList<>();
        for (Onboard train : trains) {
            String clash = "is in the movement authority of train " + train.id();
            train.tracks().forEach(track -> breaches.addAll(offersWhile(train.hasAuthorityOver(track), track, clash)));
        }
        return breaches;
    }

    private List<Breach> offersWhile(Expr condition, Track track, String clash) {
        List<Breach> breaches = new ArrayList<>();
        for (Route route : trackside.poolOver(track)) {
            breaches.add(new Breach(
                    and(trackside.available(route).now(), condition),
                    "Route %s is available while %s %s.".formatted(route.id(), track.id(), clash)));
        }
        return breaches;
    }

    private List<Breach> falseReports() {
        List<Breach> breaches = new ArrayList<>(eachTrackOfEachTrain((train, track) -> new Breach(
                and(train.isOn(track), not(trackside.occupied(track).now())),
                "Train %s is on %s, which is flagged clear.".formatted(train.id(), track.id()))));
        for (Track track : scenario.tracks()) {
            Expr anyTrain = or(trains.stream().map(train -> train.isOn(track)).toList());
            breaches.add(new Breach(
                    and(trackside.occupied(track).now(), not(anyTrain)),
                    track.id() + " is flagged occupied with no train on it."));
        }
        return breaches;
    }

    private List<Breach> speeding() {
        return eachTrackOfEachTrain((train, track) -> new Breach(
                and(train.isOn(track), Exprs.gt(train.speed.now(), train.limitOf(track))),
                "Train %s is above the limit of %s on %s.".formatted(train.id(), track.speedLimit(), track.id())));
    }

    private static Breach creeping(Onboard train) {
        return new Breach(
                and(not(train.is(Status.RUNNING)), Exprs.ne(train.speed.now(), Onboard.STANDSTILL)),
                "Train " + train.id() + " is not running, but keeps its speed.");
    }

    private static Breach vainWait(Onboard train) {
        return new Breach(
                and(train.is(Status.WAITING), train.hasNothingToEnter(), not(train.hasRoutesLeft())),
                "Train " + train.id() + " waits with no route left.");
    }

    private static Breach earlyFinish(Onboard train) {
        return new Breach(
                and(train.is(Status.FINISHED), train.hasRoutesLeft()),
                "Train " + train.id() + " has finished with routes left in its timetable.");
    }

    private List<Breach> eachTrain(Function<Onboard, Breach> breach) {
        return trains.stream().map(breach).toList();
    }

    private List<Breach> eachTrackOfEachTrain(BiFunction<Onboard, Track, Breach> breach) {
        return trains.stream()
                .flatMap(train -> train.tracks().stream().map(track -> breach.apply(train, track)))
                .toList();
    }
}
