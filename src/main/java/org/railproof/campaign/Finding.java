package org.railproof.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.railproof.certificate.JsonFile;
import org.railproof.report.JsonTrace;
import org.railproof.report.Report;
import org.railproof.report.Result;
import org.railproof.report.Status;

/**
 * What one fault does, as a campaign's file holds it.
 *
 * @param number the fault's place in the whole campaign, from 1
 */
public record Finding(int number, String fault, Effect effect, JsonNode json) {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    /** What the faulty system's report shows, and the sound one's does not. */
    static Finding of(int number, Fault fault, Report faulty, Report sound) {
        List<Result> broken = broken(faulty, sound);
        List<String> dead = faulty.vacuity().dead().stream()
                .filter(each -> each.impossible().stream().anyMatch(goal -> !has(sound, goal)))
                .map(each -> each.subject())
                .toList();
        List<String> unknown = Stream.of(faulty.all(), faulty.vacuity().activities())
                .flatMap(group -> group.results().stream())
                .filter(result -> result.status() == Status.UNKNOWN)
                .map(Result::name)
                .toList();
        Effect effect = dead.isEmpty() ? Effect.UNDETECTED : Effect.DEAD;
        effect = unknown.isEmpty() ? effect : Effect.UNDECIDED;
        effect = broken.isEmpty() ? effect : Effect.VIOLATES;
        ObjectNode json = MAPPER.createObjectNode()
                .put("number", number)
                .put("fault", fault.name())
                .put("line", fault.position().line())
                .put("effect", effect.word());
        ArrayNode properties = json.putArray("properties");
        for (Result result : broken) {
            properties
                    .addObject()
                    .put("name", result.name())
                    .put("verdict", result.status().word())
                    .set("trace", trace(faulty, result));
        }
        dead.forEach(json.putArray("dead")::add);
        unknown.forEach(json.putArray("unknown")::add);
        return new Finding(number, fault.name(), effect, json);
    }

    /** The properties that only the faulty system violates. */
    static List<Result> broken(Report faulty, Report sound) {
        return faulty.all().results().stream()
                .filter(result -> result.status() == Status.VIOLATED && !has(sound, result))
                .toList();
    }

    private static boolean has(Report report, Result result) {
        var verdict = report.outcome()
                .verdicts()
                .getOrDefault(result.name(), report.outcome().activities().get(result.name()));
        return verdict != null && Status.of(verdict) == result.status();
    }

    private static JsonNode trace(Report report, Result result) {
        try (TokenBuffer buffer = new TokenBuffer(MAPPER, false)) {
            JsonTrace.write(buffer, report.subject(), result);
            return MAPPER.readTree(buffer.asParser());
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    static Finding read(JsonFile file, JsonNode json) {
        String word = file.text(json, "effect");
        Effect effect = Arrays.stream(Effect.values())
                .filter(each -> each.word().equals(word))
                .findFirst()
                .orElseThrow(() -> file.error("'" + word + "' is no effect of a fault"));
        List.of("properties", "dead", "unknown").forEach(key -> file.list(json, key));
        return new Finding(file.integer(json, "number"), file.text(json, "fault"), effect, json);
    }

    public List<String> violated() {
        return json.path("properties")
                .valueStream()
                .map(property -> property.path("name").asText())
                .toList();
    }

    /** The routes and relays that the fault leaves unable to do their work. */
    public List<String> dead() {
        return json.path("dead").valueStream().map(JsonNode::asText).toList();
    }

    /** How many properties and activities were left undecided. */
    public int unknown() {
        return json.path("unknown").size();
    }
}
