package org.railproof.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.cli.Cli;
import org.railproof.cli.Verdicts;

class DesignCommandsTest {
    private static final Path STENSTRUP = Path.of("stations/stenstrup.yaml");

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"line-1x3", "line-2x2", "yard-2x2", "yard-3x3"})
    void generatesTheSamples(String name) {
        assertThat(Cli.run("generate", name, "-o", folder).status()).isZero();

        assertThat(folder.resolve(name + ".yaml")).hasSameBinaryContentAs(Path.of("stations", name + ".yaml"));
        assertThat(folder.resolve(name + ".circuits")).hasSameBinaryContentAs(Path.of("stations", name + ".circuits"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"line-1x1", "yard-2x1"})
    void theSmallestOfEachFamilyIsWellFormed(String name) {
        Cli.run("generate", name, "-o", folder);

        Cli check = Cli.run("check", folder.resolve(name + ".yaml"));

        assertThat(check.status()).isZero();
        assertThat(check.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ring-2x2, line-NxK", "yard-1x4, too small", "line-3x0, too small", "yard-999x999, too large"})
    void refusesOtherNames(String name, String cause) {
        Cli run = Cli.run("generate", "line-1x2", name, "-o", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void derivesTheTableOfALayout() throws IOException {
        String sample =
                Files.readString(Path.of("stations/yard-2x2.yaml")).replace("circuits: yard-2x2.circuits\n", "");

        assertThat(Cli.run("routes", write("layout.yaml", sample.substring(0, sample.indexOf("routes:"))))
                        .out())
                .isEqualTo(sample);
        assertThat(Cli.run("routes", write("whole.yaml", sample)).out())
                .isEqualTo("12 routes given, 12 derived, 0 differences\n");
    }

    @Test
    void listsHowATableDiffers() throws IOException {
        String table = Files.readString(STENSTRUP)
                .replace("conflicts: [2, 3, 6, 8]", "conflicts: [3, 6, 8]")
                .replace("points: {02: plus}, stop: [H]", "points: {02: minus}, stop: [H]")
                .replace("path: [01, A12], points: {01: minus}", "path: [01], overlap: [A12], points: {01: minus}");

        Cli run = Cli.run("routes", write("faulty.yaml", table));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "lacking: route 7 lacks a conflict with 2\n",
                        "lacking: route 9 does not set machine 02 to plus\n",
                        "lacking: route 8 from signal F over 01 does not end at",
                        "unused: no route leads from signal F over 01, A12\n",
                        "weaker: route 2 does not hold at stop: E\n",
                        "stricter: route 2 has the overlap 03, B12\n");
    }

    @Test
    void aWayThatRunsIntoItselfIsNoRoute() throws IOException {
        Path balloon = write("balloon.yaml", """
                format: 1
                station: balloon
                lines: [W]
                sections:
                  p: {stem: W, plus: a, minus: b}
                  a: {ends: [p, b]}
                  b: {ends: [a, p]}
                signals:
                  A: {from: W, to: p}
                """);

        Cli run = Cli.run("routes", balloon);

        assertThat(run.err()).contains("signal A runs into itself");
        assertThat(run.out()).doesNotContain("routes:");
    }

    @Test
    void wiresStenstrupSoThatItIsProved() {
        Path circuits = folder.resolve("standard.circuits");

        assertThat(Cli.run("wire", STENSTRUP, "-o", circuits).status()).isZero();

        assertThat(circuits).hasContent(Cli.run("wire", STENSTRUP).out());
        assertThat(Verdicts.of(folder, STENSTRUP, "explicit", "--circuits", circuits.toString())
                        .violated())
                .isEmpty();
    }

    @Test
    void neverOverwritesTheCircuitsThatAStationNames() throws IOException {
        Path station = Files.copy(STENSTRUP, folder.resolve("stenstrup.yaml"));
        Path circuits = folder.resolve("stenstrup.circuits");
        assertThat(Cli.run("wire", station, "-o", circuits).status()).isZero();
        Files.writeString(circuits, "# as installed");

        assertThat(Cli.run("wire", station, "-o", circuits).status()).isEqualTo(2);
        assertThat(Cli.run("routes", station, "-o", station).status()).isEqualTo(2);

        assertThat(circuits).hasContent("# as installed");
        assertThat(station).hasSameBinaryContentAs(STENSTRUP);
    }

    @Test
    void derivedNamesAvoidThePlansOwn() throws IOException {
        Path station = write("clash.yaml", """
                format: 1
                station: clash
                lines: [W, E]
                sections:
                  a: {ends: [W, b], relay: selx}
                  b: {ends: [a, E], relay: "true"}
                signals:
                  A: {from: W, to: a, green: pushx, red: lockxdub}
                routes:
                  x: {signal: A, path: [a, b], conflicts: [x y]}
                  x y: {signal: A, path: [a, b], conflicts: [x]}
                """);
        Path circuits = folder.resolve("clash.circuits");
        Cli.run("wire", station, "-o", circuits);

        assertThat(Verdicts.of(folder, station, "explicit", "--circuits", circuits.toString(), "--fail-on-dead")
                        .run()
                        .status())
                .isZero();
    }
}
