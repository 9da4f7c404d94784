package org.railproof.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.railproof.verify.Verdicts.unproved;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.railproof.circuit.CircuitReader;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.model.Model;
import org.railproof.relay.RelayStation;

/** The engines on Stenstrup, and on its faulty variants, whose outcomes come from an independent search. */
class StenstrupTest {
    private static final String LIVENESS = "alwaysEventuallyIdle";
    private static final RelayStation STATION = RelayStation.load(Path.of("stations/stenstrup.yaml"));

    static List<Named<JsonNode>> faults() throws IOException {
        List<Named<JsonNode>> faults = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("stations/stenstrup-faults.jsonl"))) {
            JsonNode fault = new ObjectMapper().readTree(line);
            faults.add(named(fault.path("fault").asText(), fault));
        }
        return faults;
    }

    private static Model faulty(JsonNode fault) throws IOException {
        String circuits = Files.readString(Path.of("stations/stenstrup.circuits"));
        for (JsonNode line : fault.path("lines")) {
            String relay = line.asText().split(" +")[1];
            circuits = circuits.replaceFirst("(?m)^\\w+ +" + relay + " .*$", Matcher.quoteReplacement(line.asText()));
        }
        return STATION.with(CircuitReader.read(Source.of("faulty.circuits", circuits), new Diagnostics()))
                .model();
    }

    private static Map<String, String> expectedViolations(JsonNode fault) {
        Map<String, String> expected = new TreeMap<>();
        fault.path("violated")
                .properties()
                .forEach(entry -> expected.put(entry.getKey(), "Violated in " + entry.getValue()));
        if (fault.path("oscillates").asBoolean()) {
            expected.put(LIVENESS, "Violated by a lasso");
        }
        return expected;
    }

    private static Outcome verify(Model model, EngineChoice engine) {
        return Verifier.verify(model, Options.defaults().withEngine(engine));
    }

    @Test
    void explicitSearchCountsTheStates() {
        Outcome outcome = verify(STATION.model(), EngineChoice.EXPLICIT);
        assertThat(outcome.states()).hasValue(10_384);
        assertThat(unproved(outcome)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "KIND", "IC3"})
    void provesEverything(EngineChoice engine) {
        Outcome outcome = verify(STATION.model(), engine);
        assertThat(outcome.verdicts()).containsKey(LIVENESS);
        assertThat(unproved(outcome)).isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"SAT", "Z3"})
    void ic3ProvesEverythingOnTheOtherSolvers(SolverChoice solver) {
        Options options = Options.defaults().withEngine(EngineChoice.IC3).withSolver(solver);
        assertThat(unproved(Verifier.verify(STATION.model(), options))).isEmpty();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("faults")
    void thePortfolioGivesEachFaultItsOutcome(JsonNode fault) throws IOException {
        Model model = faulty(fault);
        assertThat(unproved(verify(model, EngineChoice.AUTO))).isEqualTo(expectedViolations(fault));
        Options counting = Options.defaults().withEngine(EngineChoice.EXPLICIT).withProperties(List.of());
        assertThat(Verifier.verify(model, counting).states())
                .hasValue(fault.path("states").asLong());
    }

    /** The first two faults are the collision after 45 steps and the derailment after 40. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"BMC, 0", "BMC, 1", "IC3, 0", "IC3, 1"})
    void oneEngineFindsTheAccidents(EngineChoice engine, int line) throws IOException {
        findsTheViolations(engine, faults().get(line).getPayload());
    }

    @ParameterizedTest
    @EnumSource(names = {"BMC", "IC3"})
    void oneEngineFindsShallowFaultsAndOscillations(EngineChoice engine) throws IOException {
        List<JsonNode> shallow = faults().stream()
                .map(Named::getPayload)
                .filter(fault -> !expectedViolations(fault).isEmpty())
                .filter(fault -> fault.path("violated").valueStream().allMatch(length -> length.asInt() <= 15))
                .toList();
        for (boolean oscillates : List.of(false, true)) {
            List<JsonNode> chosen = shallow.stream()
                    .filter(fault -> fault.path("oscillates").asBoolean() == oscillates)
                    .limit(2)
                    .toList();
            assertThat(chosen).isNotEmpty();
            for (JsonNode fault : chosen) {
                findsTheViolations(engine, fault);
            }
        }
    }

    private static void findsTheViolations(EngineChoice engine, JsonNode fault) throws IOException {
        Map<String, String> expected = expectedViolations(fault);
        Options options = Options.defaults().withEngine(engine).withProperties(expected.keySet());
        assertThat(unproved(Verifier.verify(faulty(fault), options))).isEqualTo(expected);
    }
}
