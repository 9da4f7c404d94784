package org.railproof.certificate;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.railproof.input.BadInputException;
import org.railproof.input.Limits;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.output.OutputFile;
import org.railproof.report.JsonReport;

/** A JSON report that Railproof wrote earlier. Whatever is missing from it is a {@link BadInputException}. */
public record JsonFile(Path path, ObjectNode root) {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    public static JsonFile read(Path path) {
        Source source = Source.read(path, Limits.RESULT_BYTES);
        JsonNode tree;
        try {
            tree = MAPPER.readTree(source.text());
        } catch (JsonProcessingException malformed) {
            JsonLocation where = malformed.getLocation();
            throw new BadInputException(
                    source.at(where == null ? 0 : Math.max(0, where.getLineNr())),
                    "this is no complete JSON report: "
                            + malformed.getOriginalMessage().replaceFirst("( \\(|: enable).*", ""));
        }
        if (!(tree instanceof ObjectNode root) || !root.path("format").isInt()) {
            throw new BadInputException(
                    source.position(), "this is no report of Railproof's: it has no whole number as its 'format'");
        }
        if (root.path("format").intValue() != JsonReport.FORMAT) {
            throw new BadInputException(
                    source.position(),
                    "the report has format " + root.path("format") + ", but this Railproof reads format "
                            + JsonReport.FORMAT);
        }
        return new JsonFile(path, root);
    }

    public static void write(OutputFile file, JsonNode root) {
        file.writeText(out -> JsonReport.document(out, json -> MAPPER.writeTree(json, root)));
    }

    public Position position() {
        return Position.of(path);
    }

    public String text(JsonNode parent, String key) {
        return require(parent.path(key).isTextual(), parent, key, "text").textValue();
    }

    public int integer(JsonNode parent, String key) {
        return require(parent.path(key).isInt(), parent, key, "a whole number").intValue();
    }

    public List<JsonNode> list(JsonNode parent, String key) {
        return require(parent.path(key).isArray(), parent, key, "a list")
                .valueStream()
                .toList();
    }

    private JsonNode require(boolean fits, JsonNode parent, String key, String kind) {
        if (!fits) {
            throw error(parent.has(key) ? "'" + key + "' must be " + kind : "the key '" + key + "' is missing");
        }
        return parent.path(key);
    }

    public BadInputException error(String message) {
        return new BadInputException(position(), message);
    }
}
