package org.railproof.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.railproof.relay.Samples.edited;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.cli.Cli;
import org.railproof.input.BadInputException;
import org.railproof.input.Source;
import org.railproof.relay.RelayStation;
import org.railproof.station.StationFile.UnsafeTable;

/** Each row changes a sample at one place, and gives the line and the words of the breach. */
class WellFormednessTest {

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            format: 1 | format: 2 | 1 | this station file has format 2
            station: | staton: | 2 | unknown key 'staton'; did you mean 'station'?
            stenstrup.circuits | stenstrub.circuits | 3 | did you mean 'stenstrup.circuits'?
            stenstrup.circuits | [] | 3 | circuits names no file
            Svendborg] | Svendborg, 02] | 8 | 02 is both a line and a section
            Svendborg] | Svendborg, Odense] | 4 | line Odense is declared twice
            04: {ends | 02: {ends | 10 | '02' is given twice; the first is on line 8
            relay: t02 | relay: t02, relay: x | 8 | 'relay' is given twice
            [Odense, 01] | [Odense, 1] | 6 | section A12 names '1' in neighbours, but there is no such section or line; did you mean '01'?
            [Odense, 01] | [Odense] | 7 | section 01 names A12 as a neighbour, but A12 does not name 01
            [01, 03] | [01, 01] | 8 | section 02 names its neighbour 01 twice
            [01, 03] | [01, 02] | 8 | section 02 names itself as a neighbour
            [01, 03] | [01, 03, 04] | 8 | section 02 has 3 ends
            [01, 03] | [] | 8 | section 02 has 0 ends
            {ends: [01, 03], | { | 8 | section 02 gives no neighbours
            minus: 04, | "" | 7 | section 01 lacks the key 'minus'
            minus: 04 | minus: 02 | 7 | section 01 names its neighbour 02 twice
            minus: 04 | minus: Svendborg | 7 | line Svendborg lies on a branch of section 01; put a plain section between
            [03, Svendborg] | [03, Odense] | 11 | line Odense adjoins both A12 and B12
            machine: 02 | machine: 01 | 9 | sections 01 and 03 both use machine 01
            machine: 01 | machine: 01, normal: left | 7 | expected plus or minus, but found 'left'
            machine: 01 | machine: 01, free: t01 & iaa | 7 | free of machine 01 reads 'iaa'
            from: 02, to: 01 | from: 02, to: 04 | 15 | signal E stands between 02 and 04, which are not neighbours
            from: 04, to: 01 | from: 02, to: 01 | 16 | signals E and F both govern the move from 02 into 01
            from: Odense | from: Odens | 13 | signal A names 'Odens' in from, but there is no such section or line; did you mean 'Odense'?
            path: [A12, 01, 02] | path: [] | 20 | route 2 has an empty path
            path: [A12, 01, 02] | path: [01, 02] | 20 | the path of route 2 starts at 01, but signal A leads into A12
            path: [A12, 01, 02] | path: [A12, 02] | 20 | route 2 goes from A12 to 02, which are not neighbours
            overlap: [03, B12] | overlap: [B12] | 20 | route 2 goes from 02 to B12, which are not neighbours
            overlap: [03, B12] | overlap: [03, 04] | 20 | route 2 goes from 02 through 03 to 04, but that is from branch to branch
            overlap: [03, B12] | overlap: [01] | 20 | route 2 goes from 01 through 02 to 01, but it turns back
            path: [01, A12] | path: [01, 04] | 24 | route 7 goes from 02 through 01 to 04, but that is from branch to branch
            {01: plus, 02: plus} | {01: plus} | 20 | route 2 covers section 03, but gives its machine 02 no position
            {01: plus, 02: plus} | {01: minus, 02: plus} | 20 | route 2 sets machine 01 to minus, but its way through section 01 needs plus
            [03, B12], points: {01: plus, 02: plus} | [03], points: {01: plus, 02: minus} | 20 | route 2 sets machine 02 to minus
            {01: plus, 02: plus} | {01: plus, 03: plus} | 20 | route 2 names '03' in points, but there is no such machine
            stop: [F, G] | stop: [A] | 20 | route 2 lists its own signal A in stop
            stop: [F, G] | stop: [Q] | 20 | route 2 names 'Q' in stop
            signal: A | signal: Z | 20 | route 2 names 'Z' in signal
            path: [A12, 01, 02] | path: [A21, 01, 02] | 20 | route 2 names 'A21' in path, but there is no such section; did you mean 'A12'?
            signal_release: A12 | signal_release: 01 | 20 | route 2 has 01 as its signal_release, but signal A leads into A12
            release: [01, 02] | release: [02, 01] | 20 | the release of route 2 is [02, 01], but must be two adjoining sections
            release: [01, 02] | release: [A12, 02] | 20 | the release of route 2 is [A12, 02]
            release: [01, 02] | release: [01, 04] | 20 | the release of route 2 is [01, 04]
            release: [01, 02] | release: [02] | 20 | the release of route 2 is [02], but must name two sections
            [3, 5, 6, 7, 8, 10] | [3, 5, 6, 7, 8, 10, 11] | 20 | route 2 names '11' in conflicts
            [3, 5, 6, 7, 8, 10] | [3, 6, 7, 8, 10] | 20 | route 5 lists 2 as a conflict, but route 2 does not list 5
            relay: t04 | relay: t02 | 10 | relay t02 is both the track relay of section 02 and the track relay of section 04
            red: aRed | red: ia | 20 | relay ia is both the red lamp relay of signal A and the lock of route 2
            10], lock: ib | 10], lock: ia | 22 | routes 2 and 5 share the lock ia, but need no machine in different positions
            green: aGreen | green: aGren | 13 | aGren, the green lamp relay of signal A, is not defined in the circuits; did you mean 'aGreen'?
            lock: ua | lock: uc | 24 | uc, the lock of route 7, is not defined in the circuits
            lock: ua | lock: b00406 | 24 | b00406, the lock of route 7, must be a relay
            relay: t04 | relay: idle | 10 | idle, the track relay of section 04, has the name that says the circuits have settled
            """)
    void stenstrup(String old, String changed, int line, String message) {
        assertBreach(edited("stenstrup.yaml", old, changed), "stenstrup.yaml:" + line, message);
    }

    @ParameterizedTest(name = "{4}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            crossing | [[W1, E1], [W2, E2]] | [W1, E1, W2, E2] | 6 | section X needs its two straight tracks
            crossing | [W1, X, E1] | [W1, X, E2] | 15 | route 1 goes from W1 through X to E2, but no passage joins them
            double-slip | [Sw, Se] | [Sw, Sw] | 6 | a slip has one, or two different ones
            single-slip | [W2, S, E2] | [W2, S, E1] | 17 | route 3 goes from W2 through S to E1, but no passage joins them
            compound | {M1: minus, M2: minus} | {M2: minus} | 8 | in section C, no machine decides whether a train from W1 goes to E1 or to E2
            compound | from: W2, to: E2 | from: E2, to: W2 | 8 | section C names its neighbour E2 twice, as a 'from' and as a 'to'
            coupled-points | M: {} | N: {} | 6 | machine N throws the points of no section
            coupled-points | machine: M | machine: M, normal: minus | 8 | section P1 gives normal, but its machine M is declared under 'machines'
            level-crossing | sections: [L] | sections: [] | 12 | level crossing Road crosses no section
            level-crossing | sections: [L] | sections: [East] | 12 | level crossing Road names 'East' in sections
            """)
    void trackWork(String name, String old, String changed, int line, String message) {
        assertBreach(edited("trackwork/" + name + ".yaml", old, changed), name + ".yaml:" + line, message);
    }

    @Test
    void routesThatShareASectionOrDisagreeOnPointsMustConflict() {
        assertBreach(
                edited(
                        "stenstrup.yaml",
                        "[3, 5, 6, 7, 8, 10]",
                        "[3, 6, 7, 8, 10]",
                        "[2, 3, 6, 8, 9, 10]",
                        "[3, 6, 8, 9, 10]"),
                "stenstrup.yaml:20",
                "routes 2 and 5 must conflict: their paths share section 02");
        assertBreach(
                edited("stenstrup.yaml", "[3, 5, 6, 7, 8, 10]", "[3, 5, 6, 7, 8]", "[2, 5, 6, 9]", "[5, 6, 9]"),
                "stenstrup.yaml:20",
                "routes 2 and 10 must conflict: they need machine 02 in different positions");
    }

    @Test
    void theCircuitsMustFitThePlan() {
        assertBreach(
                edited("stenstrup.yaml", "relay: t04", "relay: sel2"),
                "stenstrup.circuits:5",
                "'sel2' is driven by the track");
        assertBreach(
                edited("stenstrup.yaml", "lock: ua", "lock: uaused"),
                "stenstrup.circuits:31",
                "uaused, the lock of route 7, must be drawn in the normal state");
    }

    @Test
    void aRouteMayListItselfAndAddsNoWarning() {
        assertThat(load(edited("stenstrup.yaml", "[3, 5, 6, 7, 8, 10]", "[2, 3, 5, 6, 7, 8, 10]"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void warnsOfLinesAndSignalsThatDoNothing() {
        assertThat(load(edited("trackwork/level-crossing.yaml", "signals:", "signals:\n  Z: {from: E, to: L}"))
                        .warnings())
                .anyMatch(each -> each.endsWith(":4: line East has no entry signal, so no train comes from there"))
                .anyMatch(each -> each.endsWith(":10: no route starts from signal Z"))
                .anyMatch(each -> each.endsWith("no installed circuit is verified"));
    }

    @Test
    void checkListsAllBreachesAtOnceAndEachOnce(@TempDir Path folder) throws IOException {
        Source faulty = edited(
                "stenstrup.yaml",
                "relay: t02",
                "relay: t02, colour: red",
                "from: Odense, ",
                "",
                "stop: [F, G]",
                "stop: [A]",
                "lock: ub",
                "lock: uc");
        Files.writeString(folder.resolve("s.yaml"), faulty.text());
        Files.writeString(
                folder.resolve("stenstrup.circuits"),
                edited("stenstrup.circuits", "!aGreen", "!aGren").text());
        Cli run = Cli.run("check", folder.resolve("s.yaml"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines().filter(line -> line.matches(".*:\\d+: .*")))
                .hasSize(5)
                .anyMatch(line -> line.matches(".*s.yaml:8: .*'colour'.*"))
                .anyMatch(line -> line.matches(".*s.yaml:13: .*lacks the key 'from'"))
                .anyMatch(line -> line.matches(".*s.yaml:20: .*own signal.*"))
                .anyMatch(line -> line.matches(".*s.yaml:26: .*uc.*"))
                .anyMatch(line -> line.matches(".*stenstrup.circuits:42: .*'aGren'.*"));
    }

    @Test
    void anUnsafeTableIsRefusedUnlessItsAccidentIsAskedFor() {
        String file = "stations/trackwork/faulty/crossing.yaml";
        Cli refused = Cli.run("verify", file);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("routes 1 and 2 must conflict");
        Cli shown = Cli.run("verify", file, "--allow-unsafe-table", "--engine", "explicit");
        assertThat(shown.status()).isEqualTo(1);
        assertThat(shown.out() + shown.err())
                .contains(
                        "unsafe table: routes 1 and 2 must conflict",
                        "Two trains are on section X",
                        "no installed circuit");
    }

    private static RelayStation load(Source source) {
        return RelayStation.load(source, List.of(), UnsafeTable.REFUSE);
    }

    private static void assertBreach(Source source, String where, String message) {
        BadInputException refusal = catchThrowableOfType(BadInputException.class, () -> load(source));
        assertThat(refusal).as(message).isNotNull();
        assertThat(refusal.diagnostics())
                .anyMatch(each -> each.position().toString().endsWith(where)
                        && each.message().contains(message));
    }
}
