package org.railproof.relay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.circuit.CircuitReader;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.station.StationFile.UnsafeTable;
import org.railproof.verify.EngineChoice;
import org.railproof.verify.Options;
import org.railproof.verify.Outcome;
import org.railproof.verify.Verdict;
import org.railproof.verify.Verifier;

/** The sample stations, with changes made to their text. */
public final class Samples {
    private Samples() {}

    /** A file under {@code stations}, with each odd argument replaced, at its first place, by the next. */
    public static Source edited(String name, String... changes) {
        Source source = Source.read(Path.of("stations", name));
        String text = source.text();
        for (int i = 0; i < changes.length; i += 2) {
            int at = text.indexOf(changes[i]);
            assertThat(at).as("the place of '%s' in %s", changes[i], name).isNotNegative();
            text = text.substring(0, at) + changes[i + 1] + text.substring(at + changes[i].length());
        }
        return new Source(source.path(), text);
    }

    static RelayStation load(Source source) {
        return RelayStation.load(source, List.of(), UnsafeTable.ALLOW);
    }

    /** Stenstrup, with changes to its circuits. */
    static RelayStation rewiredStenstrup(String... changes) {
        return RelayStation.of(
                load(edited("stenstrup.yaml")).plan(),
                CircuitReader.read(edited("stenstrup.circuits", changes), new Diagnostics()));
    }

    static Outcome search(RelayStation station) {
        return Verifier.verify(
                station.model(),
                Options.defaults().withEngine(EngineChoice.EXPLICIT).withActivities());
    }

    /** The length of each counterexample. Every other property must have been proved. */
    static Map<String, Integer> violations(Outcome outcome) {
        Map<String, Integer> lengths = new LinkedHashMap<>();
        outcome.verdicts().forEach((name, verdict) -> {
            if (verdict instanceof Verdict.Violated violated) {
                lengths.put(name, violated.trace().length());
            } else {
                assertThat(verdict).as(name).isInstanceOf(Verdict.Proved.class);
            }
        });
        return lengths;
    }

    /** The activities that no run shows. */
    static List<String> dead(Outcome outcome) {
        return outcome.activities().entrySet().stream()
                .filter(activity -> !(activity.getValue() instanceof Verdict.Reachable))
                .map(Map.Entry::getKey)
                .toList();
    }
}
