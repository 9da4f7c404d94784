package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A run of verify that decided everything: the rules along the counterexample of each violated property. */
public record Verdicts(Cli run, JsonNode report, Map<String, List<String>> violated) {

    /** Writes its report into the folder. */
    public static Verdicts of(Path folder, Path file, String engine, String... options) {
        Path json = folder.resolve("verdicts.json");
        List<Object> arguments = new ArrayList<>(List.of("verify", file, "--engine", engine, "--json", json));
        arguments.addAll(List.of(options));
        Cli run = Cli.run(arguments.toArray());
        assertThat(run.status()).as(run.out() + run.err()).isIn(0, 1);
        JsonNode report = Cli.json(json);
        Map<String, List<String>> violated = new TreeMap<>();
        for (JsonNode property : report.get("properties")) {
            assertThat(property.get("verdict").asText()).isIn("proved", "violated");
            if (property.get("verdict").asText().equals("violated")) {
                violated.put(
                        property.get("name").asText(),
                        property.get("trace").get("steps").findValuesAsText("rule"));
            }
        }
        return new Verdicts(run, report, violated);
    }
}
