package org.railproof.snapshot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.cli.Cli;
import org.railproof.input.BadInputException;
import org.railproof.input.Source;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.subject.Subject;

/** Single snapshots of the published station. Trains are parted by semicolons, and a star marks an autonomous one. */
class SnapshotTest {
    private static final String STATION =
            Source.read(Path.of("stations/snapshot/hansen.yaml")).text();
    private static final String A0 = "18 17b 16 15 14 13 11";
    private static final String OPEN = A0 + " 26 25 24 23 22 21 17s 27 19 Q12";

    // The positions are those of points 25, 24, 15 and 16.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            18       | LRLR | ''          | P     | ''          | A0
            ''       | LRLR | ''          | P     | ''          | ''
            18       | LRLR | ''          | P L C | ''          | A0 M12 C12
            18       | LRLL | ''          | P     | I4          | A0 19 Q12
            18       | LRRR | ''          | P     | I4          | A0 24 25 17s 27
            18       | LRLR | 16          | P     | I4          | A0 19 Q12
            18;13    | LRLR | ''          | P     | I1          | 13 11
            18;22    | LRLR | ''          | P     | ''          | 22 21
            18;22    | LRLR | ''          | P E2  | I1 I2 I4    | A0 21 22 23 24 25 17s 27
            18;27    | LLLR | ''          | P     | I2          | 27 17s 25 24 23 22 21
            18;26    | RLLR | ''          | P     | ''          | 26 25 24 23 22 21
            18;18    | LRLR | ''          | P     | R1 I1       | A0
            17b;17s  | LLLR | ''          | P     | R2 I2       | 27 17s 25 24 23 22 21
            17b;17b  | LRLR | ''          | P     | R1 R2 I1    | A0
            17s;17s  | RLLR | ''          | P     | R1 R2 I1 I4 | 27 17s 25 26 24 23 22 21
            17b 16   | LRLL | ''          | P     | R3 I3 I4    | A0 19 Q12
            *18      | LRLR | ''          | P     | ''          | A0
            *18      | LRLL | ''          | P     | I5          | A0 19 Q12
            *18      | LRLR | 25 24 15 16 | P     | ''          | OPEN
            *17b 16  | LRLL | 25 24 15 16 | P     | R3 I3       | OPEN
            """)
    void aSnapshotIsJudgedAndTheLastTrainHasItsArea(
            String trains, String positions, String manual, String proceed, String failing, String area) {
        Subject subject = load(snapshot(trains, positions, manual, proceed));
        Model model = subject.model();
        Interpreter interpreter = new Interpreter(model);
        List<String> failed = model.properties().stream()
                .filter(it -> !interpreter.holds(
                        it.claim().formulas().get(0), model.initialState().orElseThrow()))
                .map(Property::name)
                .toList();
        assertThat(String.join(" ", failed)).isEqualTo(failing);
        String last = subject.findings().stream().reduce("area is .", (earlier, later) -> later);
        assertThat(last.replaceAll(".*area is |\\.$", "").split(", "))
                .containsExactlyInAnyOrder(
                        area.replace("A0", A0).replace("OPEN", OPEN).split(" "));
    }

    @ParameterizedTest
    @CsvSource({"18 16, S3", "17b 16 19, S4", "*17s 17b, S3 S5"})
    void anIllFormedSnapshotIsAnErrorAndNotUnsafe(String train, String rules) {
        assertThatThrownBy(() -> load(snapshot(train, "LRLR", "", "P")))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        bad -> assertThat(bad.diagnostics())
                                .map(each -> each.message().replaceAll(".*\\((.*)\\)", "$1"))
                                .containsExactly(rules.split(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [24, 15]               | [24, 15, 15]            | section 15 cannot adjoin itself (T1)
            left: 19               | left: 18                | branch 18 does not adjoin points 16 (T2)
            [24, 15]               | [23, 15]                | section 23 has no points and may have two neighbours
            [24, 15]               | [23, 15]                | section 24 has points and needs three neighbours
            left: 19               | left: 17b               | points 16 need two different branches (T4)
            [17s, 17b]             | [17s, 27]               | sections 17s and 27 cannot cross
            [17s, 17b]             | [17s, 16]               | section 16 has points, and cannot be on a crossing (T5)
            [17s, 17b]             | [17s, 17b]\\n  - [17b, 17s] | section 17b is on two crossings (T6)
            E2:                    | E1:                     | 'E1' is given twice
            from: 22, to: 23       | from: 13, to: 14        | signal E2 governs the same move as signal E1
            from: 22, to: 23       | from: 22, to: 24        | signal E2 cannot stand between 22 and 24
            from: ol, to: K12      | from: ol, to: 26        | signal N cannot stand between ol and 26
            19, Q12]               | 19, Q12, ol]            | the name 'ol' is reserved
            25: left,              | ""                      | the snapshot gives no position for points 25 (S1)
            proceed: [P]           | proceed: [E3]           | the station has no signal 'E3' (S1); did you mean 'E1'?
            sections: [18]         | sections: [17]          | there is no section '17'
            sections: [18]         | sections: []            | train t1 is on no section
            format: 1              | format: 2               | has format 2
            """)
    void aBreachIsNamed(String good, String bad, String message) {
        String text = snapshot("18", "LRLR", "", "P").replace(good, bad.replace("\\n", "\n"));
        assertThatThrownBy(() -> load(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void tooManyTrainsAreRefusedBeforeTheModelIsBuilt() {
        // 200 trains, 22 sections and no loop.
        assertThatThrownBy(() -> load(snapshot("18;".repeat(200), "LRLR", "", "P")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("the model is too large: 880,000 ", "the limit is 500,000");
    }

    @Test
    void theCommandLineShowsTheAreasWhateverTheVerdict() {
        Cli safe = Cli.run("verify", "stations/snapshot/hansen-snapshot.yaml");
        assertThat(safe.status()).isZero();
        assertThat(safe.out()).contains("Train t2 (fixed route) is on 18; its area is 18, 17b, 16, 15, 14, 13, 11.");
        Cli unsafe = Cli.run("verify", "stations/snapshot/hansen-unsafe.yaml");
        assertThat(unsafe.status()).isEqualTo(1);
        assertThat(unsafe.out())
                .contains("Train t3 can reach 17s and train t2 can reach 17b, and these sections cross.");
    }

    private static String snapshot(String trains, String positions, String manual, String proceed) {
        List<String> entries = new ArrayList<>();
        for (String train : trains.isEmpty() ? new String[0] : trains.split(";")) {
            entries.add("t%s: {sections: %s, kind: %s}"
                    .formatted(
                            entries.size() + 1,
                            list(train.replace("*", "")),
                            train.startsWith("*") ? "auto" : "fixed"));
        }
        Object[] sides = positions
                .chars()
                .mapToObj(side -> side == 'L' ? "left" : "right")
                .toArray();
        return STATION + "snapshot:\n  trains: {" + String.join(", ", entries) + "}\n"
                + "  positions: {25: %s, 24: %s, 15: %s, 16: %s}\n".formatted(sides)
                + "  manual: " + list(manual) + "\n  proceed: " + list(proceed) + "\n";
    }

    private static String list(String words) {
        return "[" + words.replace(" ", ", ") + "]";
    }

    private static Subject load(String text) {
        return SnapshotReader.load(Source.of("s.yaml", text));
    }
}
