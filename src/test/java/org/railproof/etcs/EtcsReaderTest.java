package org.railproof.etcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.input.BadInputException;
import org.railproof.input.Source;
import org.railproof.subject.Subject;

class EtcsReaderTest {
    private static final String GOOD = """
            format: 1
            system: etcs
            name: Small
            mode: interleaved
            tracks:
              AB: {from: [10, 5], to: [15, 5], vmax: 100}
              BC: {from: [15, 5], to: [20, 5], vmax: 110}
            routes:
              AC: [AB, BC]
            trains:
              T: {timetable: [AC]}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [AB, BC]             | []                   | s.yaml:9: route AC has no track (W1)
            vmax: 110            | vmax: 0              | s.yaml:7: expected a whole number of at least 1
            [15, 5], to: [20, 5] | [10, 5], to: [15, 5] | s.yaml:9: in route AC, track BC has the coordinates of an earlier track (W3)
            [AB, BC]             | [AB, BCC]            | s.yaml:9: there is no track 'BCC'; did you mean 'BC'?
            [AB, BC]             | [AB, AB]             | s.yaml:9: track AB is listed twice
            [AC]                 | [ac]                 | s.yaml:11: there is no route 'ac'; did you mean 'AC'?
            [10, 5]              | [10]                 | s.yaml:6: expected two coordinates
            interleaved          | interleave           | did you mean 'interleaved'?
            timetable            | timetabel            | did you mean 'timetable'?
            format: 1            | format: 2            | has format 2
            """)
    void aBreachIsNamedWithItsLine(String good, String bad, String message) {
        assertThatThrownBy(() -> load(GOOD.replace(good, bad)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aRouteThatCanNeverBeGrantedIsWarnedOf() {
        assertThat(load(GOOD).warnings()).isEmpty();
        assertThat(load(GOOD + "region: [AB]\n").warnings())
                .containsExactly("s.yaml:11: train T is never granted route AC, which leaves the region");
        assertThat(load(GOOD + "offers: []\n").warnings())
                .singleElement()
                .asString()
                .contains("no offered");
    }

    @Test
    void tooManyTrainsAreRefusedBeforeTheModelIsBuilt() {
        String trains = IntStream.range(1, 400)
                .mapToObj(i -> "  T" + i + ": {timetable: [AC]}\n")
                .collect(Collectors.joining());
        // 400 trains run over 2 tracks, each of which counts for 400 trains, 2 tracks and 1 route.
        assertThatThrownBy(() -> load(GOOD + trains))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("the model is too large: 322,400 ", "the limit is 200,000");
    }

    @Test
    void idsThatLookLikeDerivedNamesDoNotCollide() {
        String text = GOOD.replace("AB", "'x,none'").replace("BC", "none") + "  'T,x': {timetable: [AC]}\n";
        assertThat(load(text).model().variables())
                .filteredOn(it -> it.name().startsWith("todo"))
                .hasSize(4);
    }

    private static Subject load(String text) {
        return EtcsReader.load(Source.of("s.yaml", text));
    }
}
