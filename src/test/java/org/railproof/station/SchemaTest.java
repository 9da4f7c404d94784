package org.railproof.station;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.railproof.cli.Cli;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;

/** Keeps the schema for editors, and the manual, in step with the reader. */
class SchemaTest {
    private static final JsonNode SCHEMA = Cli.json(Path.of("docs/station.schema.json"));
    private static final String MANUAL =
            Source.read(Path.of("docs/station-format.md")).text();

    /** Each mapping: its place in the schema, the reader's keys, and a file in which it is empty but for a mark. */
    static Stream<Arguments> mappings() {
        String head = "format: 1\nstation: s\n";
        String rest = head + "sections: {T: {ends: [T]}}\n";
        Stream<Arguments> sections = Stream.of(SectionReader.Form.values())
                .map(form -> Arguments.of(
                        "/definitions/section/oneOf/" + form.ordinal(),
                        form.keys(),
                        head + "sections: {T: {" + form.keys().get(0) + ": []}}"));
        return Stream.concat(
                sections,
                Stream.of(
                        Arguments.of("", StationReader.KEYS, "format: 1"),
                        Arguments.of("/definitions/machine", SectionReader.MACHINE_KEYS, rest + "machines: {M: {}}"),
                        Arguments.of(
                                "/definitions/passage",
                                SectionReader.PASSAGE_KEYS,
                                head + "sections: {T: {passages: [{}]}}"),
                        Arguments.of("/definitions/signal", StationReader.SIGNAL_KEYS, rest + "signals: {S: {}}"),
                        Arguments.of(
                                "/definitions/level_crossing",
                                StationReader.LEVEL_CROSSING_KEYS,
                                rest + "level_crossings: {X: {}}"),
                        Arguments.of("/definitions/route", StationReader.ROUTE_KEYS, rest + "routes: {r: {}}")));
    }

    @ParameterizedTest(name = "#{0}")
    @MethodSource("mappings")
    void hasTheReadersKeysAndRequiresWhatItDoes(String pointer, List<String> keys, String bare) {
        JsonNode mapping = SCHEMA.at(pointer);
        assertThat(mapping.get("properties").properties().stream().map(Map.Entry::getKey))
                .containsExactlyInAnyOrderElementsOf(keys);
        assertThat(mapping.get("additionalProperties").asBoolean(true)).isFalse();
        keys.forEach(key -> assertThat(MANUAL).contains("`" + key + "`"));

        Diagnostics diagnostics = new Diagnostics();
        new StationReader(Source.of("bare", bare), diagnostics).read();
        boolean marked = pointer.isEmpty() || pointer.contains("oneOf");
        List<String> required = keys.stream()
                .filter(key -> (marked && key.equals(keys.get(0)))
                        || diagnostics.errors().stream()
                                .anyMatch(each -> each.message().endsWith("lacks the key '" + key + "'")))
                .toList();
        assertThat(mapping.path("required")).extracting(JsonNode::asText).containsExactlyInAnyOrderElementsOf(required);
    }

    @Test
    void hasTheReadersVersionAndNoFurtherFormOfSection() {
        assertThat(SCHEMA.at("/properties/format/const").asInt()).isEqualTo(StationReader.FORMAT);
        assertThat(SCHEMA.at("/definitions/section/oneOf")).hasSize(SectionReader.Form.values().length);
    }
}
