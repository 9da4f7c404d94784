package org.railproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.railproof.cli.Cli;

/** One run of {@code verify}, with its JSON report. */
record Verified(int status, String out, JsonNode report) {

    static Verified run(Path folder, Object... args) {
        Path json = folder.resolve("report.json");
        Cli cli = Cli.run(Stream.concat(Stream.of("verify", "--no-vacuity", "--json", json), Stream.of(args))
                .toArray());
        assertThat(cli.status()).as(cli.err()).isIn(0, 1, 3);
        return new Verified(cli.status(), cli.out(), Cli.json(json));
    }

    int states() {
        return report.path("states").asInt(-1);
    }

    /** For each property: its verdict, the length of its counterexample, or "lasso". */
    Map<String, String> verdicts() {
        Map<String, String> verdicts = new LinkedHashMap<>();
        for (JsonNode property : report.get("properties")) {
            JsonNode trace = property.path("trace");
            String length = trace.has("loop")
                    ? "lasso"
                    : Integer.toString(trace.path("steps").size());
            verdicts.put(
                    property.get("name").asText(),
                    trace.isMissingNode() ? property.get("verdict").asText() : length);
        }
        return verdicts;
    }
}
