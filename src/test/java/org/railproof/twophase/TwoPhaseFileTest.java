package org.railproof.twophase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.distributed.Checks;
import org.railproof.input.BadInputException;
import org.railproof.input.Source;
import org.railproof.subject.Subject;

class TwoPhaseFileTest {
    private static final Path MINI = Path.of("stations", "two-phase", "mini.yaml");

    private static void assertRefused(Source source, String message) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> TwoPhaseFile.load(source))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            format: 1             | format: 2                 | :2: this two-phase file has format 2
            granularity: exact    | granularity: exakt        | :5: expected exact or compact
            name: Twist           | stations: 2               | 'linears' cannot be given with 'stations'
            bA: {up: tA}          | bA: {up: tAA}             | :7: there is no element tAA; did you mean 'tA'?
            bA: {up: tA}          | bA: {}                    | :9: tA has bA on its down side, but is no neighbour of bA
            bA: {up: tA}          | bA: {down: tA}            | bA and tA each have the other on the down side
            bA: {up: tA}          | bA: {up: tA, down: bA}    | bA is its own neighbour
            bD: {down: tD}        | P1: {down: tD}            | two elements have the id P1
            plus: tA, minus: tB   | plus: tA, minus: tA       | P1 has one neighbour on two sides
            plus: tA, minus: tB   | plus: tA                  | :16: point P1 lacks the key 'minus'
            [bA, tA, P1, P2, tC]  | [bA, tA, P1]              | :19: train 1 starts or ends on the point P1, not on a linear section (W1)
            [bA, tA, P1, P2, tC]  | [bA, tC]                  | train 1 goes from bA to tC, which are not connected (W2)
            [bA, tA, P1, P2, tC]  | [tA, P1, tB]              | train 1 passes P1 from branch to branch (W2)
            P2, tC]               | P2, tC], direction: down  | train 1 runs down, but passes bA the other way (W2)
            P2, tC]               | P2, tC], positions: {P1: minus} | asks for P1 at minus, but its way from tA to P2 needs plus (W2)
            P2, tC]               | P2, tC], positions: {tA: plus}  | tA is no point
            P2, tC]               | P2, tC], positions: {P3: plus}  | P3 is not on the route
            [bA, tA, P1, P2, tC]  | [bB, tB]                  | :20: trains 1 and 2 both start on bB (W3)
            P2, tC]               | P2, tD]                   | trains 1 and 2 both end on tD (W3)
            [bA, tA, P1, P2, tC]  | [tB, P1, P2, tC, bC]      | trains 1 and 3 each start where the other ends
            P2, tC]               | P2, tC], length: 1        | a whole number from 2 to
            P2, tC]               | P2, tC], lengths: {tA: 3} | gives tA the length 3; no element may be longer than the train (W4)
            P2, tC]               | P2, tC], lengths: {bA: 1} | its first and last sections must be as long as it is (W5)
            P2, tD]               | P2, tD], lengths: {tB: 1} | tB has the length 1 for train 2, so it needs 1 for train 3, not 2 (W6)
            P2, tC]               | P2, tC], lengths: {P1: 1} | gives a length to P1, which is no linear section on its route
            [bA, tA, P1, P2, tC]  | [bA]                      | train 1 needs a route of at least two elements (W7)
            [bA, tA, P1, P2, tC]  | [bA, tA, bA]              | train 1 has bA twice on its route (W7)
            route: [bA,           | routes: [bA,              | there is no 'network'; did you mean 'route'?
            """)
    void aBreachIsNamedWithItsLine(String from, String to, String message) {
        assertRefused(Checks.edited("two-phase", "twist.yaml", from, to), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            mini.xml | mina.xml | did you mean
            r_4_     | r_4      | :8: the network has no route r_4; did you mean 'r_4_'?
            r_4_     | r_3_     | route r_3_ runs against route r_1a
            r_4_     | r_8_     | route r_8_ starts on t20, but the route before it ends on t12
            [r_6a]   | []       | a train needs at least one route
            """)
    void routesOfAnXmlFileMustJoin(String from, String to, String message) {
        assertRefused(Checks.edited("two-phase", "mini.yaml", from, to), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            destination="mb14" dir="up"                   | destination="mb14" dir="down" | route r_4_ runs down, but its board mb13 is mounted up
            source="mb13" destination="mb14"              | source="mb13" destination="mb21" | route r_4_ ends on t14, but its board mb21 is on t20
            <condition type="point" ref="t13" val="plus"/> | <!-- none -->                | route r_4_ passes the point t13, but gives no position for it
            ref="t13" val="plus"                          | ref="t13" val="minus"         | train 0 asks for t13 at minus
            """)
    void aRouteOfAnXmlFileMustFitItsNetwork(String from, String to, String message, @TempDir Path folder)
            throws IOException {
        Files.writeString(
                folder.resolve("mini.xml"),
                Checks.edited("two-phase", "mini.xml", from, to).text());
        assertRefused(Source.read(Files.copy(MINI, folder.resolve("mini.yaml"))), message);
    }

    @Test
    void theXmlFileIsOneOfTheSources() {
        assertThat(TwoPhaseFile.load(Source.read(MINI)).sources())
                .containsExactly(MINI, MINI.resolveSibling("mini.xml"));
    }

    @Test
    void idsMayLookLikeDerivedNames() {
        Source source = Checks.edited("two-phase", "crossover-lengths.yaml", "L1", "none");
        String text = source.text().replace("P1", "'1'").replace("P2", "ACK").replace("L2", "'a,b]'");
        Subject plain = TwoPhaseFile.load(Source.read(source.path()));
        Subject odd = TwoPhaseFile.load(new Source(source.path(), text));
        assertThat(Checks.search(odd.model()).states())
                .isPresent()
                .isEqualTo(Checks.search(plain.model()).states());
    }

    @Test
    void aLargerBranchGrowsDeeperTrees() {
        Subject branch = TwoPhaseFile.load(Checks.edited("two-phase", "branch-4.yaml", "branch: 4", "branch: 5"));
        assertThat(branch.summary()).endsWith("17 linear sections, 14 points, 5 trains");
    }
}
