package org.railproof.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A faulty Stenstrup, with the outcome that an independent search found. */
record FaultCase(JsonNode record) {
    static final Path STATION = Path.of("stations/stenstrup.yaml");

    static List<FaultCase> all() throws IOException {
        List<FaultCase> cases = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("stations/stenstrup-faults.jsonl"))) {
            cases.add(new FaultCase(new ObjectMapper().readTree(line)));
        }
        return cases;
    }

    static FaultCase named(String name) throws IOException {
        return all().stream()
                .filter(fault -> fault.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Writes Stenstrup's circuits with some statements replaced. */
    static Path circuits(Path folder, List<String> statements) throws IOException {
        String text = Files.readString(Path.of("stations/stenstrup.circuits"));
        for (String statement : statements) {
            text = text.replaceFirst("(?m)^\\w+ " + statement.split(" ", 3)[1] + " .*", statement);
        }
        return Files.writeString(folder.resolve("faulty.circuits"), text);
    }

    Path circuits(Path folder) throws IOException {
        return circuits(
                folder, record.get("lines").valueStream().map(JsonNode::asText).toList());
    }

    int states() {
        return record.get("states").asInt();
    }

    /** The length of each violated safety property's shortest trace. */
    Map<String, Integer> violated() {
        return record.get("violated")
                .propertyStream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().asInt()));
    }

    @Override
    public String toString() {
        return record.get("fault").asText();
    }
}
