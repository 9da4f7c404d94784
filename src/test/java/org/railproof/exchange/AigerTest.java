package org.railproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.cli.Cli;

class AigerTest {
    private static final Path COMPETITION = Path.of("../shared/external/aiger");

    @TempDir
    Path folder;

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("model.aag"), lines.replace('/', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a bad initial state         | aag 1 1 0 1 0/2/2                           | o0=0
            a toggling latch            | aag 1 0 1 0 0 1/2 3/2/b0 high/c/any text    | high=1
            a reset to one              | aag 1 0 1 0 0 1/2 2 1/3                     | b0=proved
            an open reset               | aag 1 0 1 0 0 2/2 2 2/2/3                   | b0=0, b1=0
            a constraint on earlier steps | aag 2 1 1 0 0 1 1/2/4 2/4/3               | b0=proved
            a constraint on the last    | aag 1 1 0 0 0 1 1/2/2/3                     | b0=proved
            a constraint that fails later | aag 1 0 1 0 0 1 1/2 1/3/3                 | b0=0
            gates out of order          | aag 4 1 1 1 2/2/4 2/8/8 6 4/6 2 4           | o0=1
            outputs beside bad states   | aag 1 1 0 1 0 1/2/2/0                       | b0=proved
            equal symbols               | aag 1 1 0 2 0/2/2/0/o0 x/o1 x               | x=0, x_2=proved
            justice                     | aag 2 1 1 0 0 0 0 2/2/4 1/2/1/2/3/5         | j0=lasso, j1=proved
            """)
    void readsEachField(String what, String lines, String verdicts) throws IOException {
        assertThat(Verified.run(folder, file(lines)).verdicts()).as(what).hasToString("{" + verdicts + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aag 1 1                    | model.aag:1: expected the header as 5 to 9 numbers
            aag 2 1 1 1 0/2            | expected a latch, but the file ends
            aag 2 1 0 1 0/2/4          | model.aag:3: literal 4 is not defined
            aag 1 1 0 1 0/2/9          | model.aag:3: literal 9 is beyond
            aag 2 2 0 1 0/2/2/2        | model.aag:3: literal 2 is defined twice
            aag 2 0 0 1 2/2/2 4 1/4 2 1 | gate 2 feeds itself
            aag 2 0 1 1 0/2 2 4/2      | a latch resets to 0, to 1 or to its own literal
            aag 1 1 0 0 0/2            | there is no output
            aag 1 1 0 1 0/2/2/3        | are the header's counts right
            aig 900000000 900000000 0 1 0/2 | inputs are not supported
            aig 2 1 0 1 1/4            | the file ends among the gates
            """)
    void refusesDamagedFiles(String lines, String message) throws IOException {
        Cli cli = Cli.run("verify", file(lines));
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err().replace("error: ", "")).contains(message);
    }

    @Test
    void readsTextAsWindowsSavesIt() throws IOException {
        Path file = Files.writeString(
                folder.resolve("w.aag"), "aag 1 0 1 1 0\r\n2 3\r\n\r\n2\r\n", StandardCharsets.UTF_16);
        assertThat(Verified.run(folder, file).verdicts()).isEqualTo(Map.of("o0", "1"));
    }

    @Tag("slow")
    @Test
    void theCompetitionModelsGetTheirVerdictsAndDepths() throws IOException {
        assumeTrue(Files.isDirectory(COMPETITION), "the competition's models are not at " + COMPETITION);
        Map<String, String> expected = new TreeMap<>();
        Map<String, String> found = new TreeMap<>();
        for (String row : Files.readAllLines(COMPETITION.resolve("verdicts.tsv")).stream()
                .skip(1)
                .toList()) {
            String[] cells = row.split("\t", 4);
            expected.put(cells[0], cells[1].equals("safe") ? "proved" : cells[2]);
            Verified run = Verified.run(folder, COMPETITION.resolve(cells[0] + ".aig"), "--timeout", 120);
            found.put(cells[0], String.join(" ", run.verdicts().values()));
        }
        assertThat(found).hasSize(60).isEqualTo(expected);
    }
}
