package org.railproof.snapshot;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.snapshot.Scene.Train;
import org.railproof.snapshot.Topology.Crossing;
import org.railproof.snapshot.Topology.Points;
import org.railproof.snapshot.Topology.Side;
import org.railproof.subject.Breach;

/** Each condition as the list of the ways in which a scene can break it. */
final class Conditions {
    private final Scene scene;
    private final Topology topology;
    private final Map<Condition, List<Breach>> breaches = new EnumMap<>(Condition.class);

    /** The sections of a train that a condition is about: those under it, or its area. */
    private record Extent(Function<Train, Function<String, Expr>> sections, String verb) {
        static final Extent BODY = new Extent(Train::isOn, "is on");
        static final Extent AREA = new Extent(Train::area, "can reach");

        Expr has(Train train, String section) {
            return sections.apply(train).apply(section);
        }
    }

    private record Branch(String points, Side side, String neighbour) {}

    Conditions(Scene scene) {
        this.scene = scene;
        topology = scene.topology;
        for (Condition condition : Condition.values()) {
            breaches.put(condition, build(condition).toList());
        }
    }

    List<Breach> breachesOf(Collection<Condition> conditions) {
        return conditions.stream()
                .flatMap(condition -> breaches.getOrDefault(condition, List.of()).stream())
                .toList();
    }

    Expr hold(Collection<Condition> conditions) {
        return Breach.noneOf(breachesOf(conditions));
    }

    private Stream<Breach> build(Condition condition) {
        return switch (condition) {
            case S3 -> scene.trains.stream().map(this::torn);
            case S4 -> eachTrain(topology.points().values(), Conditions::onBothBranches);
            case S5 -> eachTrain(topology.crossings(), Conditions::acrossItself);
            case R1 -> sharedSections(topology.sections(), Extent.BODY);
            case R2 -> crowdedCrossings();
            case R3, I3 -> eachTrain(branches(), (train, branch) -> wrongLie(train, branch, Extent.BODY, Exprs.TRUE));
            case I1 -> sharedSections(topology.sections(), Extent.AREA);
            case I2 -> sharedCrossings(Extent.AREA);
            case I4 ->
                Stream.of(
                                eachTrain(
                                        branches(),
                                        (train, branch) ->
                                                wrongLie(train, branch, Extent.AREA, not(train.autonomous()))),
                                eachTrain(branches(), (train, branch) -> handWorked(train, branch, branch.points())),
                                eachTrain(branches(), (train, branch) -> handWorked(train, branch, branch.neighbour())))
                        .flatMap(Function.identity());
            case I5 ->
                eachTrain(
                        branches(),
                        (train, branch) -> wrongLie(
                                train,
                                branch,
                                Extent.AREA,
                                and(train.autonomous(), not(scene.isManual(branch.points())))));
        };
    }

    private Breach torn(Train train) {
        Map<String, Expr> isFirst = new HashMap<>();
        Expr earlier = Exprs.FALSE;
        for (String section : topology.sections()) {
            isFirst.put(section, and(train.isOn().apply(section), not(earlier)));
            earlier = Exprs.or(earlier, train.isOn().apply(section));
        }
        Function<String, Expr> joined = scene.reach.from(
                section -> isFirst.getOrDefault(section, Exprs.FALSE),
                move -> train.isOn().apply(move.to()));
        Expr apart = Exprs.or(topology.sections().stream()
                .map(section -> and(train.isOn().apply(section), not(joined.apply(section))))
                .toList());
        return new Breach(apart, "The sections of train " + train.id() + " are not connected.");
    }

    private static Breach onBothBranches(Train train, Points points) {
        return new Breach(
                and(Stream.of(points.section(), points.left(), points.right())
                        .map(train.isOn())
                        .toList()),
                "Train %s is on both branches of points %s.".formatted(train.id(), points.section()));
    }

    private static Breach acrossItself(Train train, Crossing crossing) {
        return new Breach(
                and(train.isOn().apply(crossing.one()), train.isOn().apply(crossing.other())),
                "Train %s is on both %s and %s, which cross.".formatted(train.id(), crossing.one(), crossing.other()));
    }

    /** R2 counts the trains on both sections together, so two on one of them break it too. */
    private Stream<Breach> crowdedCrossings() {
        List<String> sections = topology.crossings().stream()
                .flatMap(crossing -> Stream.of(crossing.one(), crossing.other()))
                .toList();
        return Stream.of(sharedCrossings(Extent.BODY), sharedSections(sections, Extent.BODY), build(Condition.S5))
                .flatMap(Function.identity());
    }

    private Stream<Breach> sharedSections(List<String> sections, Extent extent) {
        return eachPair((one, other) -> sections.stream()
                .map(section -> new Breach(
                        and(extent.has(one, section), extent.has(other, section)),
                        "Each of the trains %s and %s %s %s."
                                .formatted(one.id(), other.id(), extent.verb(), section))));
    }

    private Stream<Breach> sharedCrossings(Extent extent) {
        return eachPair((one, other) -> topology.crossings().stream()
                .flatMap(crossing ->
                        Stream.of(meeting(one, other, crossing, extent), meeting(other, one, crossing, extent))));
    }

    private static Breach meeting(Train first, Train second, Crossing crossing, Extent extent) {
        return new Breach(
                and(extent.has(first, crossing.one()), extent.has(second, crossing.other())),
                "Train %s %s %s and train %s %s %s, and these sections cross."
                        .formatted(
                                first.id(),
                                extent.verb(),
                                crossing.one(),
                                second.id(),
                                extent.verb(),
                                crossing.other()));
    }

    private Breach wrongLie(Train train, Branch branch, Extent extent, Expr applies) {
        return new Breach(
                and(applies, covers(train, branch, extent), not(scene.lies(branch.points(), branch.side()))),
                "Train %s %s the %s branch of points %s, which lie the other way."
                        .formatted(
                                train.id(),
                                extent.verb(),
                                branch.side().name().toLowerCase(Locale.ROOT),
                                branch.points()));
    }

    private Breach handWorked(Train train, Branch branch, String section) {
        return new Breach(
                and(not(train.autonomous()), covers(train, branch, Extent.AREA), scene.isManual(section)),
                "Fixed-route train %s can reach points %s, which are worked by hand.".formatted(train.id(), section));
    }

    private static Expr covers(Train train, Branch branch, Extent extent) {
        return and(extent.has(train, branch.points()), extent.has(train, branch.neighbour()));
    }

    private List<Branch> branches() {
        return topology.points().values().stream()
                .flatMap(points ->
                        Stream.of(Side.values()).map(side -> new Branch(points.section(), side, points.branch(side))))
                .toList();
    }

    private <T> Stream<Breach> eachTrain(Collection<T> places, BiFunction<Train, T, Breach> breach) {
        return scene.trains.stream().flatMap(train -> places.stream().map(place -> breach.apply(train, place)));
    }

    private Stream<Breach> eachPair(BiFunction<Train, Train, Stream<Breach>> between) {
        List<Breach> all = new ArrayList<>();
        for (int i = 0; i < scene.trains.size(); i++) {
            for (Train other : scene.trains.subList(i + 1, scene.trains.size())) {
                between.apply(scene.trains.get(i), other).forEach(all::add);
            }
        }
        return all.stream();
    }
}
