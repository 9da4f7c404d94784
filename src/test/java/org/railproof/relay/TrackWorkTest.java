package org.railproof.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railproof.relay.Samples.dead;
import static org.railproof.relay.Samples.edited;
import static org.railproof.relay.Samples.load;
import static org.railproof.relay.Samples.search;
import static org.railproof.relay.Samples.violations;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.station.StationFile.UnsafeTable;
import org.railproof.verify.EngineChoice;
import org.railproof.verify.Options;
import org.railproof.verify.Outcome;
import org.railproof.verify.Verdict;
import org.railproof.verify.Verifier;

class TrackWorkTest {

    @ParameterizedTest
    @CsvSource({
        "buffer-stop, 275",
        "compound, 1344",
        "coupled-points, 802",
        "crossing, 208",
        "double-slip, 1200",
        "level-crossing, 82",
        "points-locking, 204",
        "reversing-loop, 158",
        "single-slip, 336"
    })
    void eachExampleIsSafeAndEveryRouteWorks(String name, long states) {
        Outcome outcome = search(RelayStation.load(Path.of("stations/trackwork", name + ".yaml")));
        assertThat(violations(outcome)).isEmpty();
        assertThat(outcome.activities()).isNotEmpty();
        assertThat(dead(outcome)).isEmpty();
        assertThat(outcome.states()).hasValue(states);
    }

    @ParameterizedTest
    @CsvSource({
        "buffer-stop.circuits, train_route_release_2, 7",
        "compound.yaml, no_derailing_C_W1, 18",
        "coupled-points.yaml, no_derailing_P2_W2, 18",
        "crossing.yaml, no_collision_X, 31",
        "double-slip.yaml, no_derailing_S_W1, 18",
        "level-crossing.circuits, crossing_closed_when_green_Road, 9",
        "level-crossing.circuits, crossing_closed_when_occupied_Road, 15",
        "points-locking.yaml, point_position_lockA, 9",
        "points-locking.yaml, points_locked_when_occupied_P, 16",
        "reversing-loop.yaml, no_derailing_P_L2, 42",
        "single-slip.yaml, no_derailing_S_W2, 18"
    })
    void eachFaultyExampleHasItsAccident(String file, String property, int length) {
        assertThat(violations(search(faulty(file)))).containsEntry(property, length);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "buffer-stop.circuits",
                "compound.yaml",
                "coupled-points.yaml",
                "crossing.yaml",
                "double-slip.yaml",
                "level-crossing.circuits",
                "points-locking.yaml",
                "reversing-loop.yaml",
                "single-slip.yaml"
            })
    void ic3AgreesWithExplicitSearch(String file) {
        RelayStation sound = load(edited("trackwork/" + file.replace(".circuits", ".yaml")));
        for (RelayStation station : List.of(sound, faulty(file))) {
            Outcome symbolic =
                    Verifier.verify(station.model(), Options.defaults().withEngine(EngineChoice.IC3));
            assertThat(violations(symbolic).keySet())
                    .isEqualTo(violations(search(station)).keySet());
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"terminus", "junction", "slips"})
    void theSyntheticStationsAreProvedAndEveryRouteWorks(String name) {
        RelayStation station = RelayStation.load(Path.of("stations", name + ".yaml"));
        Outcome outcome = Verifier.verify(station.model(), Options.defaults().withActivities());
        assertThat(violations(outcome)).isEmpty();
        assertThat(dead(outcome)).isEmpty();
    }

    @Test
    void aTrainOnACrossingNeverChangesTracks() {
        RelayStation station = load(edited("trackwork/crossing.yaml"));
        StationTerms terms = station.terms();
        assertThat(canReach(station, Exprs.and(terms.across("X", "E1"), terms.across("X", "W1"))))
                .isTrue();
        assertThat(canReach(station, terms.heads("E2", "East2"))).isFalse();
        assertThat(canReach(station, terms.heads("W1", "West1"))).isFalse();
    }

    @Test
    void coupledPointsCannotMoveUnderATrainOnEitherOfThem() {
        RelayStation station = load(edited("trackwork/coupled-points.yaml"));
        Expr moves = station.model().rule("plusToIntermediateM").orElseThrow().guard();
        assertThat(canReach(station, moves)).isTrue();
        for (String section : List.of("P1", "P2")) {
            assertThat(canReach(station, Exprs.and(moves, station.terms().hasTrain(section))))
                    .isFalse();
        }
    }

    @Test
    void pointsStartInTheirNormalPosition() {
        RelayStation station = load(edited("trackwork/points-locking.yaml", "free:", "normal: minus, free:"));
        assertThat(station.model().initialValues())
                .containsEntry(station.terms().encoding().variable("minusP"), 1)
                .containsEntry(station.terms().encoding().variable("plusP"), 0);
    }

    private static RelayStation faulty(String file) {
        return file.endsWith(".yaml")
                ? load(edited("trackwork/faulty/" + file))
                : RelayStation.load(
                        edited("trackwork/" + file.replace(".circuits", ".yaml")),
                        List.of(Path.of("stations/trackwork/faulty", file)),
                        UnsafeTable.REFUSE);
    }

    private static boolean canReach(RelayStation station, Expr goal) {
        ModelBuilder builder = station.model().toBuilder();
        builder.clearProperties();
        builder.property(new Property("goal", "test", "", new Claim.Goal(goal)));
        Verdict verdict = Verifier.verify(builder.build(), Options.defaults().withEngine(EngineChoice.EXPLICIT))
                .verdicts()
                .get("goal");
        assertThat(verdict).isNotInstanceOf(Verdict.Unknown.class);
        return verdict instanceof Verdict.Reachable;
    }
}
