package org.railproof.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.evidence.BruteForce;
import org.railproof.evidence.Certificate;
import org.railproof.evidence.LoopDetector;
import org.railproof.evidence.Proof;
import org.railproof.evidence.RandomSystem;
import org.railproof.input.BadInputException;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;

class CertificateFormatTest {
    private static final String START = "railproof certificate 1\nproof inductive\n";
    private static final Model MODEL = new RandomSystem(1).model();

    @TempDir
    Path folder;

    private Path write(Model model, List<Proof> proofs) throws IOException {
        Path file = folder.resolve("proof.cert");
        try (Writer out = Files.newBufferedWriter(file)) {
            CertificateWriter.write(model, new Certificate(proofs), out);
        }
        return file;
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("typed.cert"), text);
    }

    private static List<Proof> read(Path file, Model model) {
        return CertificateReader.read(file, model).entries().stream()
                .map(StoredCertificate.Entry::proof)
                .toList();
    }

    @Test
    void everyKindOfProofComesBackAsItWasWritten() throws IOException {
        for (long seed = 0; seed < 60; seed++) {
            RandomSystem system = new RandomSystem(seed);
            Model model = system.model();
            Model detector = new LoopDetector(model, model.property("NoLoop").orElseThrow()).model();
            Expr shared = system.stateFormula();
            List<Expr> lemmas =
                    List.of(system.stateFormula(), Exprs.or(shared, system.stateFormula()), Exprs.not(shared));
            Proof inner = new Proof.Inductive(List.of(detector.initialCondition(), shared), List.of("NoLoop"));
            List<Proof> proofs = List.of(
                    new Proof.Inductive(lemmas, List.of("Invariant", "Goal")),
                    new Proof.KInductive(3, List.of("EveryStep")),
                    new Proof.Enumerated(new BruteForce(model).reachable(), List.of()),
                    new Proof.Settling("NoLoop", Map.of("rule 1", lemmas)),
                    new Proof.LoopFree("NoLoop", new Certificate(List.of(inner))));
            assertThat(read(write(model, proofs), model)).isEqualTo(proofs);
        }
    }

    @Test
    void sharedAndDeepTermsKeepTheFileLinear() throws IOException {
        Expr a = MODEL.variable("a").orElseThrow().now();
        Expr doubling = MODEL.variable("true").orElseThrow().now();
        Expr deep = doubling;
        for (int i = 0; i < 600; i++) {
            doubling = Exprs.eq(doubling, Exprs.and(doubling, a));
            deep = Exprs.eq(deep, a);
        }
        List<Proof> proofs = List.of(new Proof.Inductive(List.of(doubling, deep), List.of()));
        Path file = write(MODEL, proofs);
        assertThat(Files.size(file)).isLessThan(30_000);
        assertThat(read(file, MODEL)).isEqualTo(proofs);
    }

    @Test
    void candidatesAreTheLemmasThatStillMakeSense() throws IOException {
        Path file = file(START + "term $1 = gone & a\nlemma $1 | a\nlemma !a\nlemma a <= 1\nlemma in | a\nend\n");
        assertThat(CertificateReader.candidates(file, MODEL))
                .containsExactly(Exprs.not(MODEL.variable("a").orElseThrow().now()));
        assertThatThrownBy(() -> read(file, MODEL))
                .isInstanceOf(MismatchException.class)
                .hasMessageContaining(":3: the model has no variable 'gone'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "lemma a & a | a; :3: expected the end of the line, but found '| a'",
                "lemma (a; :3: expected ')'",
                "lema a; did you mean 'lemma'?",
                "lemma $4; :3: $4 is not defined",
                "lemma \"a; :3: expected '\"'",
                "lemma 99999999999 <= 1; :3: expected a 32-bit integer",
                "lemma a; :2: this proof has no 'end'"
            })
    void aMalformedLineIsNamed(String line, String message) throws IOException {
        Path file = file(START + line);
        assertThatThrownBy(() -> read(file, MODEL))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNewerFormatIsRefusedByName() throws IOException {
        Path file = file("railproof certificate 2\n");
        assertThatThrownBy(() -> CertificateReader.candidates(file, MODEL)).hasMessageContaining("has format 2");
    }
}
