package org.railproof.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.evidence.Checker;
import org.railproof.evidence.EvidenceException;
import org.railproof.evidence.Proof;
import org.railproof.evidence.RandomSystem;
import org.railproof.evidence.Transcript;
import org.railproof.model.Expr;

class SmtTranscriptTest {

    /** Notes the answer that each obligation should get. */
    private record Expecting(Transcript script, List<String> answers) implements Transcript {
        @Override
        public void assume(List<Expr> formulas) {
            script.assume(formulas);
        }

        @Override
        public void obligation(String title, Expr premise, List<Expr> conclusions) {
            script.obligation(title, premise, conclusions);
            answers.add("unsat");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"z3", "cvc5 --incremental"})
    void aSolverDecidesEachObligationAsTheCheckerDid(String solver, @TempDir Path folder) throws IOException {
        Path script = folder.resolve("random.smt2");
        List<String> expected = new ArrayList<>();
        try (Writer out = Files.newBufferedWriter(script)) {
            Transcript transcript = new Expecting(new SmtTranscript(out), expected);
            for (long seed = 0; seed < 25; seed++) {
                RandomSystem system = new RandomSystem(seed * 7919);
                Checker checker = new Checker(system.model(), transcript);
                for (Proof proof : List.of(
                        new Proof.Inductive(List.of(system.stateFormula()), List.of("EveryStep")),
                        new Proof.KInductive(2, List.of("Invariant", "Goal")))) {
                    try {
                        checker.check(proof, Checker.Backend.SAT4J);
                    } catch (EvidenceException lastObligationFailed) {
                        expected.set(expected.size() - 1, "sat");
                    }
                }
            }
        }
        assertThat(SmtSolvers.answers(solver, script)).isEqualTo(expected).contains("sat", "unsat");
    }
}
