package org.railproof.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.railproof.design.RouteTable;
import org.railproof.relay.RelayStation;
import org.railproof.station.Plan;
import org.railproof.verify.EngineChoice;
import org.railproof.verify.Options;
import org.railproof.verify.Outcome;
import org.railproof.verify.Verdict;
import org.railproof.verify.Verifier;

/** Explicit search confirms that each style is safe, free of races, and live. */
class WiringStyleTest {
    static Stream<Arguments> trackWork() {
        return Stream.of(WiringStyle.values())
                .flatMap(style -> Stream.of("block", "coupled", "diamond", "road", "slip")
                        .map(name -> Arguments.of(style, name)));
    }

    @ParameterizedTest
    @MethodSource("trackWork")
    void everyKindOfTrackWorkIsSafeAndLive(WiringStyle style, String name) {
        Plan layout = RelayStation.load(Path.of("src/test/resources/layouts", name + ".yaml"))
                .plan();

        assertSafeAndLive(style.scrambled(RouteTable.derive(layout), 1));
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource
    void stenstrupIsSafeAndLive(WiringStyle style) {
        assertSafeAndLive(style.scrambled(
                RelayStation.load(Path.of("stations/stenstrup.yaml")).plan(), 2));
    }

    private static void assertSafeAndLive(WiringStyle.Wired wired) {
        Options options = Options.defaults().withEngine(EngineChoice.EXPLICIT).withActivities();
        Outcome outcome =
                Verifier.verify(RelayStation.of(wired.plan(), wired.circuits()).model(), options);
        assertThat(others(outcome.verdicts(), Verdict.Proved.class)).isEmpty();
        assertThat(outcome.activities())
                .hasSizeGreaterThan(wired.circuits().relays().size());
        assertThat(others(outcome.activities(), Verdict.Reachable.class)).isEmpty();
    }

    private static List<String> others(Map<String, Verdict> verdicts, Class<? extends Verdict> wanted) {
        return verdicts.keySet().stream()
                .filter(name -> !wanted.isInstance(verdicts.get(name)))
                .toList();
    }
}
