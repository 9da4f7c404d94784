package org.railproof.importer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.input.BadInputException;
import org.railproof.input.Limits;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;

/** A JSON value that knows its line. Asking for a form that it does not have throws {@link BadInputException}. */
record JsonValue(
        JsonToken form, String scalar, List<JsonValue> items, Map<String, JsonValue> members, Position position) {

    private static final String JACKSON_DETAILS =
            "(?s)( \\((start marker at|for \\w+ starting at|not recognized as one)|: enable `).*";

    static JsonValue parse(Source source) {
        try (JsonParser parser = new JsonFactory().createParser(source.text())) {
            parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            parser.nextToken();
            JsonValue root = value(parser, source, 0);
            if (parser.nextToken() != null) {
                throw new BadInputException(at(parser, source), "not valid JSON: text follows the last bracket");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            throw new BadInputException(
                    source.at(where == null ? 0 : Math.max(0, where.getLineNr())),
                    "not valid JSON: " + e.getOriginalMessage().replaceFirst(JACKSON_DETAILS, ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonValue value(JsonParser parser, Source source, int depth) throws IOException {
        JsonToken form = parser.currentToken();
        Position position = at(parser, source);
        if (form.isScalarValue()) {
            return new JsonValue(form, composed(parser.getText()), List.of(), Map.of(), position);
        }
        if (depth >= Limits.NESTING) {
            throw new BadInputException(position, "nested deeper than the limit of " + Limits.NESTING + " levels");
        }
        List<JsonValue> items = new ArrayList<>();
        Map<String, JsonValue> members = new LinkedHashMap<>();
        while (!parser.nextToken().isStructEnd()) {
            if (form == JsonToken.START_ARRAY) {
                items.add(value(parser, source, depth + 1));
            } else {
                String key = composed(parser.currentName());
                parser.nextToken();
                members.put(key, value(parser, source, depth + 1));
            }
        }
        return new JsonValue(form, "", items, members, position);
    }

    /** Escapes can spell an accent in two ways, as raw text can. */
    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static Position at(JsonParser parser, Source source) {
        return source.at(parser.currentTokenLocation().getLineNr());
    }

    /** The member under a fixed key, which may be in any letter case, unless it is absent or null. */
    Optional<JsonValue> optional(String key) {
        return entries().entrySet().stream()
                .filter(member ->
                        member.getKey().equalsIgnoreCase(key) && member.getValue().form != JsonToken.VALUE_NULL)
                .map(Map.Entry::getValue)
                .findFirst();
    }

    JsonValue get(String key) {
        return optional(key)
                .orElseThrow(() ->
                        fault("the key '" + key + "' is missing" + Suggestions.didYouMeanItBy(key, members.keySet())));
    }

    /** The items of a list under a key that may be absent. */
    List<JsonValue> list(String key) {
        return optional(key).map(JsonValue::list).orElse(List.of());
    }

    List<JsonValue> list() {
        if (form != JsonToken.START_ARRAY) {
            throw fault("expected a list in square brackets");
        }
        return items;
    }

    Map<String, JsonValue> entries() {
        if (form != JsonToken.START_OBJECT) {
            throw fault("expected an object in curly brackets");
        }
        return members;
    }

    String text() {
        if (scalar.isBlank() || form == JsonToken.VALUE_NULL) {
            throw fault("expected a name");
        }
        return scalar;
    }

    double number() {
        if (!form.isNumeric()) {
            throw fault("expected a number");
        }
        return Double.parseDouble(scalar) + 0.0; // Adding zero turns -0.0 into 0.0.
    }

    /** The one of the names that this is, exactly or else in another letter case; {@code kind} says what they name. */
    String oneOf(String kind, Iterable<String> names) {
        return choose(text(), kind, names);
    }

    String choose(String written, String kind, Iterable<String> names) {
        List<String> alike = new ArrayList<>();
        names.forEach(name -> {
            if (name.equalsIgnoreCase(written)) {
                alike.add(name.equals(written) ? 0 : alike.size(), name);
            }
        });
        if (alike.isEmpty()) {
            throw unknown(written, kind, names);
        }
        return alike.get(0);
    }

    BadInputException unknown(String written, String kind, Iterable<String> names) {
        return fault("there is no " + kind + " '" + written + "'" + Suggestions.didYouMean(written, names));
    }

    BadInputException fault(String message) {
        return new BadInputException(position, message);
    }
}
