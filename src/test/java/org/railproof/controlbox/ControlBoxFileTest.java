package org.railproof.controlbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.distributed.Checks;
import org.railproof.input.BadInputException;
import org.railproof.input.Source;

class ControlBoxFileTest {
    private static final String NEIGHBOURS = "neighbours: [[s1, s2], [s1, s3], [s2, s4], [s3, s4]]";

    private static Source station(String from, String to) {
        return Checks.edited("control-boxes", "f13-m3.yaml", from, to);
    }

    private static void assertRefused(Source source, String... messages) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> ControlBoxFile.load(source))
                .withMessageContainingAll(messages);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            format: 1            | format: 2                    | :2: this control-boxes file has format 2
            model: M3            | model: M4                    | :5: expected m1 or m2 or m3
            model: M3            | modell: M3                   | did you mean 'model'?
            name: F13 M3         | flaws: [box_ignore_owner]    | did you mean 'box_ignores_owner'?
            name: F13 M3         | line: {stations: 2}          | 'boxes' cannot be given with 'line'
            sb0: {stem: s1}      | sb0: {}                      | :7: box sb0 lacks the key 'stem'
            sb0: {stem: s1}      | sb0: {stem: s0}              | segment s1 needs one box at each end, but has sb1 (W6)
            sb0: {stem: s1}      | sb0: {stem: s2}              | segment s2 needs one box at each end, but has sb0, sb1, sb2 (W6)
            s3], linked: s3      | s3, s5], linked: s3          | :8: box sb1 has 3 branches
            s3], linked: s3      | s1], linked: s2              | :8: box sb1 names a segment twice
            linked: s3           | linked: s4                   | :8: box sb1 is linked to s4, which is none of its branches (W6)
            [s1, s2, s4]         | [s1]                         | :12: the route of train t1 needs at least two segments
            [s1, s2, s4]         | [s1, s22, s4]                | :12: no box stands at a segment s22; did you mean 's2'?
            [s1, s2, s4]         | [s1, s4]                     | train t1 goes from s1 to s4, which are no neighbours (W3)
            [s1, s2, s4]         | [s1, s2, s1]                 | the route of train t1 has s1 twice (W3)
            [s1, s2, s4]         | [s2, s1, s3]                 | train t1 would reverse on s1 and cross sb1 twice (W4)
            [s1, s2, s4]         | [s1, s2], boxes: [sb1, sb1]  | far ends of its segments are [sb1, sb2] (W5)
            [s4, s3, s1]         | [s1, s3]                     | :13: trains t1 and t2 both start on s1 (W6)
            name: F13 M3         | border: [s1]                 | the end box sb3 stands at s4, which is not on the border (W2)
            name: F13 M3         | border: [s1, s2, s4]         | the border segment s2 has no end box (W2)
            name: F13 M3         | neighbours: [[s1, s2]]       | box sb1 joins s1 and s3, which are not listed as neighbours (W2)
            name: F13 M3         | neighbours: [[s2, s3]]       | no box joins s2 and s3 (W2)
            name: F13 M3         | neighbours: [[s1, s2], [s4, s2]] | s4 and s2 are listed against the up direction
            name: F13 M3         | neighbours: [s1, s2]         | a pair of neighbours has two segments
            """)
    void aBreachIsNamedWithItsLine(String from, String to, String message) {
        assertRefused(station(from, to), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            boxes: {}, trains: {}                                               | the network has no box (W1)
            boxes: {a: {stem: x}, b: {stem: x}}                                 | segment x has no neighbour
            boxes: {a: {stem: x, branches: [y]}, b: {stem: y, branches: [x]}}   | the track runs in a ring
            boxes: {a: {stem: x}, b: {stem: x, branches: [y, z]}, c: {stem: y, branches: [z]}} | no one up direction
            boxes: {a: {stem: x}, b: {stem: x, branches: [y]}, c: {stem: y}}, trains: {}       | there is no train
            line: {stations: 1, trains: 3}                                      | needs at least two stations
            line: {stations: 100000}                                            | a whole number from 1 to 500
            line: {stations: 400}                                               | the model is too large
            """)
    void anImpossibleNetworkIsRefused(String body, String message) {
        assertRefused(Source.of("net.yaml", "{format: 1, system: control-boxes, model: M2, " + body + "}"), message);
    }

    @Test
    void allBreachesAreListedAtOnce() {
        Source source = station("linked: s3", "linked: s9");
        assertRefused(new Source(source.path(), source.text().replace("[s4, s3, s1]", "[s4, s1]")), "(W6)", "(W3)");
    }

    @Test
    void whatCanBeDerivedMayBeStatedInEitherDirection() {
        String downwards = "neighbours: [[s2, s1], [s3, s1], [s4, s2], [s4, s3]]";
        for (String stated : new String[] {NEIGHBOURS, downwards}) {
            Source source = station("s2, s4]}", "s2, s4], boxes: [sb1, sb2, sb3]}");
            source = new Source(source.path(), source.text() + "\nborder: [s1, s4]\n" + stated);
            assertThat(Checks.search(ControlBoxFile.load(source).model()).states())
                    .hasValue(485);
        }
    }

    @Test
    void idsMayLookLikeDerivedNames() {
        Source source = station("t1:", "none:");
        String text = source.text()
                .replace("t2:", "'(none)':")
                .replace("s2", "'a][b'")
                .replace("sb1", "'Ærø, 01'");
        assertThat(Checks.search(ControlBoxFile.load(new Source(source.path(), text))
                                .model())
                        .states())
                .hasValue(485);
    }
}
