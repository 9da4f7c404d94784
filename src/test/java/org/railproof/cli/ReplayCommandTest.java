package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stored report is of format 1, and must replay in every later release. */
class ReplayCommandTest {
    private static final Path CIRCUITS = Path.of("src/test/resources/evidence/buzzer.circuits");
    private static final Path REPORT = CIRCUITS.resolveSibling("format-1.json");

    @TempDir
    Path folder;

    @Test
    void confirmsTracesLassosAndWitnesses() {
        Cli run = Cli.run("replay", CIRCUITS, REPORT, "-v");
        assertThat(run.out()).contains("alwaysEventuallyIdle, 3 steps", "buzzer draws", "Confirmed: 3 traces.");
        assertThat(run.status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "draw_buzzer; drop_buzzer; 1; rule drop_buzzer is not enabled",
                "draw_buzzer; draw_bell; 1; there is no rule draw_bell",
                "\"loop\": 1; \"loop\": 0; 1; does not come back",
                "\"trace\"; \"lost\"; 1; is missing",
                "\"violated\"; \"proved\"; 1; could only show the verdict 'violated'",
                "\"steps\"; \"stairs\"; 2; the key 'steps' is missing",
                "\"format\": 1; \"format\": 2; 2; the report has format 2",
                "\"format\": 1; \"format\" 1; 2; :2: error: this is no complete JSON report"
            })
    void refusesAnAlteredReport(String from, String to, int status, String cause) throws IOException {
        Path altered = Files.writeString(
                folder.resolve("altered.json"), Files.readString(REPORT).replace(from, to));
        Cli run = Cli.run("replay", CIRCUITS, altered);
        assertThat(run.out() + run.err()).contains(cause);
        assertThat(run.status()).isEqualTo(status);
    }
}
