package org.railproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.cli.Cli;

class ExportTest {
    private static final String ACCIDENT = "sel9: plus02 bridged; gGreen: plus02 bridged";

    /** Inputs, an open initial value, negative numbers, a swap, and names that no target allows as they are. */
    private static final String AWKWARD = """
            type Level = {| n : Int :- n >= -2 /\\ n <= 3 |}, Jump = {| n : Nat :- n <= 2 |}
            transition_system [S]
            local spår : Level := -2, spär : Bool := true, and : Bool := false, G : Bool, rule : Bool := false
            in
              ([=] by : Jump :- [and] spår + by <= 3 /\\ G ==> spår' = spår + by, spär' = and, and' = spär)
              [=] [fall] spår = 3 ==> spår' = -2, rule' = true
            end
            ltl_assertion
              [spår] S |- G(~rule),
              [swapped] S |- G(spär ~= and),
              [steady] S |- G(spår = 3 => X(spår = 3)),
              [returns] S |- G(F(spår = -2))
            """;

    @TempDir
    Path folder;

    private Path export(Object file, String format, String name, Object... options) {
        Path output = folder.resolve(name);
        Cli cli = Cli.run(Stream.concat(Stream.of("export", file, "--to", format, "-o", output), Stream.of(options))
                .toArray());
        assertThat(cli.status()).as(cli.err()).isZero();
        return output;
    }

    private Path awkward() throws IOException {
        return Files.writeString(folder.resolve("awkward.rsl"), AWKWARD);
    }

    @Test
    void stenstrupThroughRslKeepsItsStatesAndVerdicts() {
        Verified back = Verified.run(folder, export(FaultCase.STATION, "rsl", "stenstrup.rsl"), "--engine", "explicit");
        assertThat(back.states()).isEqualTo(10_384);
        assertThat(back.verdicts())
                .hasSize(196)
                .containsKeys("con_A12_01", "train_route_release_10", "alwaysEventuallyIdle");
        assertThat(back.verdicts().values()).containsOnly("proved");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {ACCIDENT, "opl2: indl2 bridged"})
    void aFaultyStationThroughRslKeepsItsLengths(String name) throws IOException {
        FaultCase fault = FaultCase.named(name);
        Path circuits = fault.circuits(folder);
        Verified direct = Verified.run(folder, FaultCase.STATION, "--circuits", circuits, "--engine", "explicit");
        Verified back = Verified.run(
                folder, export(FaultCase.STATION, "rsl", "f.rsl", "--circuits", circuits), "--engine", "explicit");
        assertThat(back.states()).isEqualTo(fault.states());
        assertThat(back.verdicts()).isEqualTo(direct.verdicts());
    }

    @Test
    void anAwkwardSystemKeepsItsVerdictsThroughRslAndAiger() throws IOException {
        Verified direct = Verified.run(folder, awkward(), "--engine", "explicit");
        assertThat(direct.verdicts().values()).containsExactly("4", "proved", "4", "lasso");
        Verified rsl = Verified.run(folder, export(awkward(), "rsl", "back.rsl"), "--engine", "explicit");
        assertThat(rsl.verdicts().values()).startsWith("4", "proved", "4", "lasso");
        for (String name : List.of("back.aig", "back.aag")) {
            Path aiger = export(awkward(), "aiger", name);
            assertThat(Verified.run(folder, aiger).verdicts().values()).startsWith("4", "proved", "4");
        }
        Path liveness = export(awkward(), "aiger", "live.aig", "--property", "returns");
        assertThat(Verified.run(folder, liveness).status()).isEqualTo(1);
    }

    @Test
    void anAigerPropertyThatReadsAnInputSurvivesRsl() throws IOException {
        Path aiger = Files.writeString(folder.resolve("in.aag"), "aag 3 1 1 1 1\n2\n4 2\n6\n6 4 3\n");
        assertThat(Verified.run(folder, export(aiger, "rsl", "in.rsl")).verdicts())
                .isEqualTo(Map.of("o0", "1"));
    }

    @Test
    void salNamesAreLegalAndDistinct() throws IOException {
        assertThat(Files.readString(export(awkward(), "sal", "awkward.sal")))
                .contains("awkward: CONTEXT", "sp_r: THEOREM", "LOCAL sp_r_2: [-2..3]", "LOCAL sp_r_3: BOOLEAN")
                .contains("LOCAL x_and: BOOLEAN", "LOCAL x_G: BOOLEAN", "INPUT by: [0..2]", "x_and_2: ")
                .contains("returns: THEOREM system |- G(F((sp_r_2 = (-2)) OR stuck));");
        assertThat(Cli.run("export", awkward(), "--to", "sal", "-o", folder.resolve("a-b.sal"))
                        .err())
                .contains("a_b.sal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"smt2", "vmt"})
    void aStationHasNoIfThenElseForZ3ToChokeOn(String format) {
        assertThat(export(FaultCase.STATION, format, "station"))
                .content()
                .contains("define-fun trans")
                .doesNotContain("(ite ");
    }

    @Test
    void badRequestsWriteNothing() throws IOException {
        Path output = folder.resolve("none");
        assertThat(Cli.run("export", awkward(), "--to", "vmt", "-o", output, "--property", "nope")
                        .status())
                .isEqualTo(2);
        assertThat(Cli.run("export", awkward(), "--to", "vmt", "-o", output, "--depth", 3)
                        .status())
                .isEqualTo(2);
        assertThat(output).doesNotExist();
        Path input = awkward();
        assertThat(Cli.run("export", input, "--to", "rsl", "-o", input).status())
                .isEqualTo(2);
        assertThat(input).usingCharset(StandardCharsets.UTF_8).hasContent(AWKWARD);
    }

    @Test
    void abcAndTheSmtSolversAgreeOnTheAwkwardSystem() throws Exception {
        assertThat(Peers.abc(export(awkward(), "aiger", "a.aig"), "bmc3")).contains("asserted in frame 4.");
        assertThat(Peers.abc(export(awkward(), "aiger", "a.aig", "--property", "swapped"), "pdr"))
                .contains("Property proved");
        for (String solver : List.of("z3", "cvc5")) {
            assertThat(Peers.smt(solver, export(awkward(), "smt2", "a.smt2", "--property", "steady")))
                    .isEqualTo(4);
            assertThat(Peers.smt(solver, export(awkward(), "smt2", "a.smt2", "--property", "swapped")))
                    .isEqualTo(-1);
        }
    }

    /** z3 knows none of VMT's annotations, but can judge one step of what they mark. */
    @Test
    void theVmtDefinitionsMeanWhatTheModelDoes() throws Exception {
        Path vmt = export(awkward(), "vmt", "a.vmt");
        String text = Files.readString(vmt);
        assertThat(text)
                .contains(
                        "(! sp_r_2 :next sp_r_2.next)",
                        ":invar-property 1",
                        "(ltl.G (ltl.F (= sp_r_2 (- 2)))) :ltl-property 3");
        Files.writeString(vmt, text.replaceAll("(?m)^.*ltl-property.*$", "") + """
                (check-sat-assuming (init trans swapped))
                (check-sat-assuming (init (not swapped)))
                (assert (and swapped trans (= sp_r_3.next x_and.next)))
                (check-sat)
                """);
        assertThat(Peers.run(folder, "z3", "-smt2", "a.vmt").lines().filter(line -> line.matches("(un)?sat|.*error.*")))
                .containsExactly("sat", "unsat", "unsat");
    }

    @Test
    void abcAndZ3FindTheShortestTracesOfAFaultyStation() throws Exception {
        FaultCase fault = FaultCase.named(ACCIDENT);
        Path circuits = fault.circuits(folder);
        for (String property : List.of("point_position_ub", "sel10_upConcurrency")) {
            int length = fault.violated().get(property);
            Object[] options = {"--circuits", circuits, "--property", property};
            assertThat(Peers.abc(export(FaultCase.STATION, "aiger", "f.aig", options), "bmc3"))
                    .contains("asserted in frame " + length + ".");
            Object[] bounded = Stream.concat(Stream.of(options), Stream.of("--depth", length))
                    .toArray();
            assertThat(Peers.smt("z3", export(FaultCase.STATION, "smt2", "f.smt2", bounded)))
                    .isEqualTo(length);
        }
    }

    @Tag("slow")
    @Test
    void thePeersFindNothingInStenstrup() throws Exception {
        assertThat(Peers.abc(export(FaultCase.STATION, "aiger", "s.aig"), "pdr"))
                .contains("Property proved");
        assertThat(Peers.smt("z3", export(FaultCase.STATION, "smt2", "s.smt2"))).isEqualTo(-1);
        Path invariants = export(
                FaultCase.STATION,
                "promela",
                "s.pml",
                "--property",
                "no_*",
                "--property",
                "sel2_*",
                "--property",
                "always*");
        assertThat(Peers.spinSafety(invariants)).contains("errors: 0", " 10384 states, stored");
        assertThat(Peers.spinLiveness(invariants, "alwaysEventuallyIdle"))
                .contains("errors: 0")
                .doesNotContain("too small");
    }

    @Tag("slow")
    @Test
    void spinAndAbcFindTheAccidentAndTheBuzzingRelay() throws Exception {
        FaultCase fault = FaultCase.named(ACCIDENT);
        Object[] accident = {"--circuits", fault.circuits(folder), "--property", "no_derailing_03_02"};
        assertThat(Peers.abc(export(FaultCase.STATION, "aiger", "f.aig", accident), "bmc3"))
                .contains("asserted in frame 40.");
        assertThat(Peers.spinSafety(export(FaultCase.STATION, "promela", "f.pml", accident)))
                .contains("assertion violated 0 (at depth 40)");
        assertThat(Peers.run(folder, folder.resolve("pan").toString(), "-A"))
                .contains(" " + fault.states() + " states, stored");
        Object[] buzzing = {
            "--circuits", FaultCase.named("sel3: sel3 reversed").circuits(folder), "--property", "always*"
        };
        assertThat(Peers.spinLiveness(export(FaultCase.STATION, "promela", "b.pml", buzzing), "alwaysEventuallyIdle"))
                .contains("acceptance cycle (at");
        assertThat(Peers.abc(export(FaultCase.STATION, "aiger", "b.aig", buzzing), "bmc3 -F 30"))
                .contains("asserted in frame");
    }

    @Tag("slow")
    @Test
    void spinAgreesOnTheAwkwardSystem() throws Exception {
        assertThat(Peers.spinSafety(export(awkward(), "promela", "a.pml", "--property", "swapped")))
                .contains("errors: 0");
        assertThat(Peers.spinSafety(export(awkward(), "promela", "a.pml", "--property", "steady")))
                .contains("errors: 1");
        assertThat(Peers.spinLiveness(export(awkward(), "promela", "a.pml"), "returns"))
                .contains("acceptance cycle (at");
    }
}
