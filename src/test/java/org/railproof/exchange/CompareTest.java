package org.railproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.cli.Cli;

class CompareTest {
    private static final Path BLOCK_LOG = Path.of("src/test/resources/sal/block.log");
    private static final Path RELEASE_LOG = Path.of("src/test/resources/sal/early-release.log");

    @TempDir
    Path folder;

    private Cli compareBlock(String results, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("results.txt"), results);
        return Cli.run(Stream.concat(Stream.of("compare", RslTest.block(folder), "--sal", file), Stream.of(options))
                .toArray());
    }

    @Test
    void theWordsOfALogMayBeInAnyCase() throws IOException {
        String log = Files.readString(BLOCK_LOG);
        String shouted = Pattern.compile(
                        "The assertion|\\b(is|valid|invalid|Counterexample|for|Step|label|transition at)\\b")
                .matcher(log)
                .replaceAll(word -> word.group().toUpperCase(Locale.ROOT));
        assertThat(shouted).contains("IS INVALID");
        assertThat(compareBlock(shouted)).isEqualTo(compareBlock(log));
    }

    private static String squeezed(Cli cli) {
        return cli.out().replaceAll("\\s+", " ");
    }

    @Test
    void stenstrupAgreesWithThePublishedRun() throws IOException {
        Path page = folder.resolve("page.md");
        Cli cli = Cli.run("compare", FaultCase.STATION, "--sal", "stations/stenstrup-sal-2012.tsv", "--markdown", page);
        assertThat(cli.status()).as(cli.err()).isZero();
        assertThat(squeezed(cli))
                .contains("By name: 90 agree, 0 differ, 0 undecided, 0 only SAL, 0 only Railproof")
                .contains("SAL's 102 circuit assertions and our 106 are compared by kind only: 5 agree");
        List<String> rows = Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("|"))
                .toList();
        assertThat(Files.readAllLines(Path.of("results/stenstrup-sal.md"))).containsSubsequence(rows);
    }

    @Test
    void aLogGivesTheSameHoweverItIsWrapped() throws IOException {
        String log = Files.readString(BLOCK_LOG);
        Cli clean = compareBlock(log);
        assertThat(clean.status()).isZero();
        assertThat(squeezed(clean))
                .contains(
                        "no_collision_T invalid 3 violated 3 (shortest) agree",
                        "valid proved agree",
                        "1 only Railproof");
        String wrapped = "WARNING: noise\n" + log.replaceAll("(.{17})", "$1\r\n") + "total execution time: 0.1 secs\n";
        assertThat(compareBlock(wrapped).out()).isEqualTo(clean.out());
    }

    @Test
    void aBoundedRunIsMatchedByItsTraceOrByTheSelection() throws IOException {
        Path circuits = FaultCase.circuits(folder, List.of("relay opl2 dropped = indl2 & (!t02 | opl2)"));
        Cli faulty = Cli.run(
                "compare", FaultCase.STATION, "--circuits", circuits, "--sal", RELEASE_LOG, "--engine", "explicit");
        assertThat(faulty.status()).as(faulty.err()).isZero();
        assertThat(squeezed(faulty)).contains("train_route_release_2 invalid 30 violated 20 (shortest) agree");
        assertThat(Cli.run("compare", FaultCase.STATION, "--sal", RELEASE_LOG).err())
                .contains("select that one with --property");
        assertThat(Cli.run("compare", FaultCase.STATION, "--sal", RELEASE_LOG, "--property", "train_route_release_2")
                        .status())
                .isEqualTo(1);
    }

    @Test
    void theStatusSaysWhetherTheSidesAgree() throws IOException {
        assertThat(compareBlock("Run of 2012\n\nVerdict;Assertion\nINVALID;no_collision_T\nvalid;other\n")
                        .status())
                .isZero();
        assertThat(compareBlock("assertion,verdict\nno_collision_T,valid\n").status())
                .isEqualTo(1);
        assertThat(compareBlock("no counterexample between depths: [0, 2].\n", "--property", "no_*")
                        .status())
                .isEqualTo(3);
        assertThat(compareBlock("proved.\n", "--property", "entered*").status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            nothing of use                          | found no verdict
            assertion,verdict/used,vaild            | did you mean 'valid'
            assertion,verdict/used,valid/used,invalid | both valid and invalid
            assertion,verdict/other,valid           | none of its assertions
            proved./proved.                         | several results
            The assertion 'used' is invalid./The assertion 'entered_on_green' loc | cut short
            """)
    void refusesUnusableResults(String lines, String message) throws IOException {
        Cli cli = compareBlock(lines.replace('/', '\n'));
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains(message);
    }
}
