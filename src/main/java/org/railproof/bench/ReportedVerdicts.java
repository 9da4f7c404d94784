package org.railproof.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railproof.bench.Run.Answer;
import org.railproof.input.Limits;
import org.railproof.input.Source;
import org.railproof.output.Text;

/** Sums up one of our JSON reports in the terms of the peers, which see the safety properties only. */
final class ReportedVerdicts {
    private ReportedVerdicts() {}

    static JsonNode read(Path json) {
        return parse(Source.read(json, Limits.RESULT_BYTES).text());
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new BenchmarkException("not valid JSON: " + e.getMessage());
        }
    }

    /** There is an answer only when every property is decided. */
    static Run run(Processes.Measurement process, JsonNode report, Duration limit) {
        List<JsonNode> properties = report.path("properties").valueStream().toList();
        Map<String, Long> counts = properties.stream()
                .collect(Collectors.groupingBy(
                        property -> property.path("verdict").asText(), TreeMap::new, Collectors.counting()));
        boolean onlyGoals = counts.keySet().stream().allMatch(verdict -> verdict.endsWith("reachable"));
        List<JsonNode> traces = properties.stream()
                .filter(property ->
                        onlyGoals || property.path("verdict").asText().equals("violated"))
                .map(property -> property.path("trace"))
                .filter(trace -> !trace.isMissingNode() && !trace.has("loop"))
                .toList();
        int[] lengths = traces.stream()
                .mapToInt(trace -> trace.path("steps").size())
                .sorted()
                .toArray();
        boolean exact = lengths.length == 1 && traces.get(0).path("shortest").asBoolean();
        List<String> details = new ArrayList<>();
        counts.forEach((verdict, count) -> details.add(count + " " + verdict));
        if (lengths.length > 0 && !exact) {
            details.add("longest trace " + Text.count(lengths[lengths.length - 1], "step"));
        }
        Answer answer = traces.isEmpty() ? Answer.SAFE : Answer.UNSAFE;
        if (counts.containsKey("unknown")) {
            answer = process.seconds() * 1000 >= limit.toMillis() ? Answer.TIME_OUT : Answer.NO_ANSWER;
        }
        return Run.of(
                process, answer, exact ? OptionalInt.of(lengths[0]) : OptionalInt.empty(), String.join(", ", details));
    }
}
