package org.railproof.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.bench.Run.Answer;
import org.railproof.cli.Cli;
import org.railproof.cli.Main;

class BenchmarkTest {
    @TempDir
    Path folder;

    private static Run run(Answer answer, double seconds) {
        return new Run(answer, OptionalDouble.of(seconds), OptionalLong.of(100), OptionalInt.empty(), "");
    }

    private Path launcher(String script) throws IOException {
        assumeTrue(Tools.find("sh").isPresent(), "there is no shell");
        Path file = Files.writeString(folder.resolve("launcher"), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            SAFE, 2, SAFE, 1, MET
            SAFE, 3, SAFE, 1, MISSED
            SAFE, 2, TIME_OUT, 1, MET
            SAFE, 3, TIME_OUT, 1, OPEN
            TIME_OUT, 1, SAFE, 9, MISSED
            NO_ANSWER, 1, TIME_OUT, 9, MISSED
            SAFE, 1, NOT_RUN, 0, OPEN
            """)
    void aTargetIsMetOnlyOnEvidence(Answer ours, double ourTime, Answer peer, double peerTime, Target.Status status) {
        assertThat(Target.within("twice", run(ours, ourTime), 2, run(peer, peerTime))
                        .status())
                .isEqualTo(status);
    }

    @Test
    void verdictsAndLengthsMustAgree() {
        Results results = new Results(line -> {});
        results.add("a", "ours", run(Answer.SAFE, 1));
        results.add("a", "slow", run(Answer.TIME_OUT, 1));
        assertThat(results.disagreements).isEmpty();
        results.add("a", "wrong", run(Answer.UNSAFE, 1));
        results.add("b", "ours", Run.known(Answer.UNSAFE, OptionalInt.of(4)));
        results.add("b", "wrong", Run.known(Answer.UNSAFE, OptionalInt.of(5)));
        assertThat(results.disagreements).hasSize(2);
    }

    @Test
    void aPeerIsSparedTheLargerMembersOfAFamily() {
        Results results = new Results(line -> {});
        results.addUnlessHopeless("small", "line", "peer", () -> run(Answer.TIME_OUT, 1));
        assertThat(results.addUnlessHopeless("large", "line", "peer", () -> run(Answer.SAFE, 1)))
                .hasToString("not run (no answer on small)");
        assertThat(results.addUnlessHopeless("other", "yard", "peer", () -> run(Answer.SAFE, 1))
                        .answer())
                .isEqualTo(Answer.SAFE);
    }

    @Test
    void aProgramThatOverrunsIsStopped() throws IOException {
        try (Processes processes = new Processes()) {
            assertThat(processes
                            .run(List.of(launcher("sleep 600")), Duration.ofMillis(200))
                            .status())
                    .isEmpty();
            assertThat(processes.run(List.of(launcher("echo done; exit 3")), Duration.ofMinutes(1)))
                    .extracting(Processes.Measurement::status, Processes.Measurement::output)
                    .containsExactly(OptionalInt.of(3), "done\n");
        }
    }

    @Test
    void aSuiteKeepsTheTargetsOfTheOthers() {
        ResultFiles files = new ResultFiles(folder);
        for (Suite suite : List.of(Suite.SYSTEMS, Suite.STATIONS, Suite.SYSTEMS)) {
            Results results = new Results(line -> {});
            results.add("=a|b", "ours", run(Answer.SAFE, 1));
            results.targets.add(new Target("goal", "1 s", Target.Status.MET));
            files.write(suite, results, List.of());
        }
        assertThat(folder.resolve("targets.csv"))
                .hasContent("Suite,Target,Measured,Status\nstations,goal,1 s,met\nsystems,goal,1 s,met");
        assertThat(folder.resolve("systems.csv")).content().contains("'=a|b,,ours,safe,,1.000,100,");
        assertThat(folder.resolve("systems.md")).content().contains("| =a\\|b | safe, 1.00 s, 100 MB |");
    }

    @Test
    void aSuiteWhoseTimeIsSpentStillWritesItsPage() throws IOException {
        Cli cli = Cli.run(
                "benchmark", "deep", "--suite-timeout", "0.0001", "--launcher", launcher("exit 0"), "-o", folder);
        assertThat(cli.status()).as(cli.err()).isZero();
        assertThat(folder.resolve("deep.csv"))
                .content()
                .contains("line-8x2,,Railproof,not run,,,,the suite's time was spent");
    }

    @Tag("slow")
    @Test
    void aSmallBenchmarkWritesItsPages() throws IOException {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        Path launcher = launcher("exec '" + java + "' -XX:TieredStopAtLevel=1 -cp '" + classPath + "' "
                + Main.class.getName() + " \"$@\"");
        Cli cli = Cli.run(
                "benchmark",
                "check",
                "systems",
                "--case",
                "stenstrup",
                "--case",
                "two-phase/mini",
                "--launcher",
                launcher,
                "-o",
                folder);
        assertThat(cli.status()).as(cli.out() + cli.err()).isZero();
        assertThat(folder.resolve("check.csv")).content().contains("stenstrup,48,Railproof,done");
        assertThat(folder.resolve("check.svg")).content().contains("<title>stenstrup: ");
        assertThat(folder.resolve("systems.md"))
                .content()
                .contains("| two-phase/mini | safe", "| Mini | UMC |", "other hardware");
    }
}
