package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.certificate.SmtSolvers;

/** The stored certificate is of format 1, and must hold in every later release. */
class RecheckCommandTest {
    private static final Path CIRCUITS = Path.of("src/test/resources/evidence/interlock.circuits");
    private static final Path CERTIFICATE = CIRCUITS.resolveSibling("format-1.cert");

    @TempDir
    Path folder;

    private Path edited(Path file, String from, String to) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(from);
        return Files.writeString(folder.resolve(file.getFileName()), text.replace(from, to));
    }

    private static void assertFails(Path input, Path certificate, String cause) {
        Cli run = Cli.run("recheck", input, certificate);
        assertThat(run.out()).contains("The certificate fails", cause);
        assertThat(run.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"z3", "sat4j"})
    void saysWhatTheCertificateCoversAndWhatNot(String solver) {
        Cli run = Cli.run("recheck", CIRCUITS, CERTIFICATE, "--solver", solver);
        assertThat(run.out())
                .contains("it proves 9 of 11 properties", "Not covered: lamp_upConcurrency", "Assumptions");
        assertThat(run.status()).isZero();
        assertThat(Cli.run("recheck", CIRCUITS, CERTIFICATE, "--complete").status())
                .isEqualTo(3);
    }

    @Test
    void aNeededLemmaCannotBeRemoved() throws IOException {
        assertFails(CIRCUITS, edited(CERTIFICATE, "lemma !toEast | !toWest", ""), "property one_way fails");
        assertFails(
                CIRCUITS,
                edited(CERTIFICATE, "lemma !idle | (!east & !\"west\" & !cancel)", ""),
                ":17: lemma 1 fails after rule pushButton_east");
    }

    @Test
    void aLiteralCannotBeFlipped() throws IOException {
        assertFails(
                CIRCUITS,
                edited(CERTIFICATE, "!east | !west", "east | !west"),
                ":14: property toWest_upConcurrency fails after rule draw_toEast");
        assertFails(
                CIRCUITS,
                edited(CERTIFICATE, "!idle | !lamp", "!idle | lamp"),
                ":12: lemma 2 fails in an initial state");
        assertFails(
                CIRCUITS,
                edited(CERTIFICATE, "drop_toWest cancel", "drop_toWest !cancel"),
                "the fact fails before rule drop_toWest");
    }

    @Test
    void itFailsForFaultyCircuits() throws IOException {
        assertFails(
                edited(CIRCUITS, "east & !toWest", "east"), CERTIFICATE, ":11: lemma 1 fails after rule draw_toEast");
    }

    @Test
    void itFailsForAnotherModelOrANewProperty() throws IOException {
        assertFails(edited(CIRCUITS, "power", "mains"), CERTIFICATE, "the model has no variable 'power'");
        assertFails(
                edited(CIRCUITS, "assert one_way", "assert dark = !lamp\nassert one_way"),
                CERTIFICATE,
                "neither proves the property dark");
        assertFails(
                CIRCUITS,
                Files.writeString(folder.resolve("empty.cert"), "railproof certificate 1\n"),
                "it proves nothing");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "explicit"})
    void whatVerifyWritesHolds(String engine) {
        Path written = folder.resolve("written.cert");
        Cli.run("verify", CIRCUITS, "--engine", engine, "--certificate", written);
        assertThat(Cli.run("recheck", CIRCUITS, written).out()).contains("it proves 11 of 11 properties");
    }

    @Test
    void theObligationsNeverReplaceTheCertificate() throws IOException {
        Path copy = Files.copy(CERTIFICATE, folder.resolve("copy.cert"));
        assertThat(Cli.run("recheck", CIRCUITS, copy, "--smtlib", copy).status())
                .isEqualTo(2);
        assertThat(copy).hasSameTextualContentAs(CERTIFICATE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"z3", "cvc5 --incremental"})
    void otherSolversAgreeOnTheObligations(String solver) throws IOException {
        Path script = folder.resolve("obligations.smt2");
        Cli.run("recheck", CIRCUITS, CERTIFICATE, "--smtlib", script);
        assertThat(SmtSolvers.answers(solver, script)).hasSizeGreaterThan(10).containsOnly("unsat");

        Cli.run("recheck", edited(CIRCUITS, "east & !toWest", "east"), CERTIFICATE, "--smtlib", script);
        assertThat(SmtSolvers.answers(solver, script)).endsWith("sat").containsOnlyOnce("sat");
    }

    @Test
    @Tag("slow")
    void stenstrupsCertificateHoldsForItsOwnCircuitsOnly() throws IOException {
        Path station = Path.of("stations/stenstrup.yaml");
        Path written = folder.resolve("station.cert");
        Path script = folder.resolve("station.smt2");
        Cli.run("verify", station, "--engine", "kind", "--no-vacuity", "--certificate", written);
        assertThat(Cli.run("recheck", station, written, "--complete", "--smtlib", script)
                        .status())
                .isZero();
        Path faulty = edited(station.resolveSibling("stenstrup.circuits"), " & t02 & ", " & ");
        Cli run = Cli.run("recheck", station, written, "--circuits", faulty);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsPattern("lemma \\d+ fails after rule \\w+");
        assertThat(SmtSolvers.answers("z3", script)).containsOnly("unsat");
        assertThat(SmtSolvers.answers("cvc5 --incremental", script)).containsOnly("unsat");
    }
}
