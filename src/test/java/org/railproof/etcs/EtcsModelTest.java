package org.railproof.etcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.cli.Cli;
import org.railproof.input.Source;
import org.railproof.model.Model;
import org.railproof.report.Result;
import org.railproof.report.Status;
import org.railproof.verify.EngineChoice;
import org.railproof.verify.Options;
import org.railproof.verify.Outcome;
import org.railproof.verify.Verifier;

/** State counts, verdicts and shortest lengths. A property that an expectation does not name must be proved. */
class EtcsModelTest {

    @ParameterizedTest
    @CsvSource({
        "world-atomic,                2048, STAND=8 DONE=14",
        "world-atomic-hold,            768, DONE=14",
        "world-interleaved,          13320, R1=22 STAND=22 R4=20 FREE=3 R7=23 DONE=38",
        "world-interleaved-lock,      7616, STAND=23 DONE=38",
        "world-interleaved-hold,      4040, R1=16 STAND=16 R4=14 FREE=3 R7=19 DONE=26",
        "world-interleaved-lock-hold, 2184, DONE=26",
        "bridge2-atomic,                32, STAND=4 DONE=6",
        "bridge2-interleaved,           93, R1=6 STAND=6 R4=4 FREE=3 R7=7 DONE=10",
        "bridge2-interleaved-lock,      56, STAND=7 DONE=10",
        "bridge3-interleaved,          691, R1=6 STAND=6 R4=4 R5=9 FREE=3 R7=7 DONE=15",
        "bridge3-interleaved-lock,     272, STAND=7 DONE=15"
    })
    void explicitSearchFindsTheKnownFigures(String instance, long states, String traces) {
        Model model = model(instance, "");
        Outcome outcome = verify(model, EngineChoice.EXPLICIT);
        assertThat(outcome.states()).hasValue(states);
        assertThat(traces(model, outcome)).isEqualTo(traces);
    }

    @ParameterizedTest
    @CsvSource({
        "world-stop, V3=3 FINISH=2 DONE=14",
        "world-unstarted, FINISH=1 DONE=15",
        "twin-tracks, V1=1 DONE=3",
        "world-helpers, COPY=2 MEMBER=0 DONE=14"
    })
    void theBugsOfThePublishedOperationsShow(String instance, String traces) {
        Model model = model(instance, "");
        assertThat(traces(model, verify(model, EngineChoice.EXPLICIT))).isEqualTo(traces);
    }

    @Test
    void theHelpersAreRightForOneRouteOfOneTrack() {
        Model model = model("bridge2-atomic", "helpers: [pool_copy, membership]\n");
        assertThat(model.property("COPY")).isPresent();
        assertThat(traces(model, verify(model, EngineChoice.EXPLICIT))).isEqualTo("STAND=4 DONE=6");
    }

    @Test
    void brakingRepairsStop() {
        String text = text("world-stop").replace("repairs: [hold]", "repairs: [hold, brake]");
        Model model = EtcsReader.load(Source.of("braking.yaml", text)).model();
        assertThat(traces(model, verify(model, EngineChoice.EXPLICIT))).isEqualTo("FINISH=2 DONE=14");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {"world-atomic", "world-atomic-hold", "world-interleaved-hold", "world-interleaved-lock-hold"})
    void theOrderOfTracksChangesNoVerdict(String instance) {
        Model listed = model(instance, "");
        Model any = model(instance, "order: any\n");
        assertThat(traces(any, verify(any, EngineChoice.EXPLICIT)))
                .isEqualTo(traces(listed, verify(listed, EngineChoice.EXPLICIT)));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {"bridge3-interleaved", "bridge3-interleaved-lock", "world-atomic", "world-interleaved-lock-hold"
            })
    void ic3AgreesWithExplicitSearch(String instance) {
        Model model = model(instance, "");
        assertThat(traces(model, verify(model, EngineChoice.IC3)))
                .isEqualTo(traces(model, verify(model, EngineChoice.EXPLICIT)));
    }

    @Test
    void theCommandLineTellsTheCollisionInItsOwnWords() {
        Cli run =
                Cli.run("verify", "stations/etcs/bridge2-interleaved.yaml", "--engine", "explicit", "--property", "R1");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "the controller makes route B available",
                        "train IC2 is granted a movement authority for route B",
                        "Trains IC1 and IC2 are both on B-AB.");
    }

    @Test
    void aReachedGoalIsNoViolation() {
        Cli run = Cli.run("verify", "stations/etcs/world-atomic-hold.yaml", "--engine", "explicit");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("REACHABLE DONE (14 steps, shortest)");
    }

    private static String text(String instance) {
        return Source.read(Path.of("stations/etcs", instance + ".yaml")).text();
    }

    private static Model model(String instance, String more) {
        return EtcsReader.load(Source.of(instance, text(instance) + more)).model();
    }

    private static Outcome verify(Model model, EngineChoice engine) {
        return Verifier.verify(model, Options.defaults().withEngine(engine));
    }

    private static String traces(Model model, Outcome outcome) {
        List<String> traces = model.properties().stream()
                .map(property -> new Result(property, outcome.verdicts().get(property.name())))
                .filter(result -> result.status() != Status.PROVED)
                .map(result -> result.name() + "="
                        + (result.isShortest() ? result.trace().orElseThrow().length() : result.grounds()))
                .toList();
        return String.join(" ", traces);
    }
}
