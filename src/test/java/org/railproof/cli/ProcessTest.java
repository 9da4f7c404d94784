package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.railproof.input.Limits;

/** What only a process of its own can show: a small heap, signals and the locale. */
@Timeout(120)
class ProcessTest {
    @TempDir
    Path folder;

    private Process start(List<String> javaOptions, Object... args) throws IOException {
        return start(List.of(), javaOptions, args);
    }

    private Process start(List<String> wrapper, List<String> javaOptions, Object[] args) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        List.of(args).forEach(arg -> command.add(arg.toString()));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    private Cli finish(Process process) throws IOException, InterruptedException {
        try {
            return new Cli(
                    process.waitFor(),
                    Files.readString(folder.resolve("out")),
                    Files.readString(folder.resolve("err")));
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void whatIsPastALimitIsRefusedUnderASmallHeap() throws Exception {
        Path huge = folder.resolve("huge");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(1L << 30);
        }
        String aliases = IntStream.range(0, 60)
                .mapToObj(i -> "k%d: &a%d [*a%d, *a%d]\n".formatted(i, i + 1, i, i))
                .collect(Collectors.joining("", "format: &a0 1\n", ""));
        String brackets = "button b\nrelay r dropped = " + "(".repeat(1_000_000) + "b" + ")".repeat(1_000_000);
        Cli run = finish(start(
                List.of("-Xmx48m"),
                "check",
                huge,
                Samples.write(folder, "aliases", aliases),
                Samples.write(folder, "nested", "lines: " + "[".repeat(1_000_000)),
                Samples.write(folder, "brackets", brackets),
                Samples.write(folder, "model", "aig 2000000000 2000000000 0 1 0\n2\n")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines())
                .hasSize(5)
                .allMatch(line -> line.matches(".*: error: .*(limit|deep|more than|at most).*"));
    }

    @Test
    void soIsAModelThatIsTooLarge() throws Exception {
        String sections = IntStream.rangeClosed(0, Limits.PARTS)
                .mapToObj(i -> "  s" + i + ": {ends: [s" + (i + 1) + "]}\n")
                .collect(Collectors.joining("", "format: 1\nstation: Long\nsections:\n", ""));
        String relays = IntStream.range(0, 2 * Limits.RELAYS)
                .mapToObj(i -> "relay r" + i + " dropped = b\n")
                .collect(Collectors.joining());

        Cli run = finish(start(
                List.of("-Xmx128m"),
                "check",
                Samples.write(folder, "sections", sections),
                Samples.write(folder, "relays", relays)));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(2).contains("limit of 50,000 sections", "limit of 200,000 relays");
    }

    @Test
    void runningOutOfMemoryIsSaidAndKeepsTheEarlierReport() throws Exception {
        Path json = Samples.write(folder, "r.json", "earlier");
        Cli run = finish(start(List.of("-Xmx12m"), "verify", "stations/yard-8x12.yaml", "--json", json));
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).startsWith("railproof: out of memory").hasLineCount(1);
        assertThat(json).hasContent("earlier");
    }

    @Test
    void danishLettersSurviveAForeignLocale() throws Exception {
        String station = Samples.starter().replace("T1", "Spor_æøå").replace("lines:", "LINES:");
        List<String> turkish = List.of("-Duser.language=tr", "-Duser.country=TR");
        Cli run = finish(start(turkish, "check", "--list", Samples.write(folder, "s.yaml", station)));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("no_collision_Spor_æøå");
    }

    /** Left to itself, Z3 takes the signal during a check. A job in the background would ignore it, hence the wrapper. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void ctrlCEndsARunOnZ3AsUndecided() throws Exception {
        Object[] args = {"verify", "stations/line-1x8.yaml", "--solver", "z3", "--engine", "ic3"};
        Process process = start(List.of("env", "--default-signal=INT"), List.of(), args);
        while (process.isAlive()
                && process.info().totalCpuDuration().orElseThrow().toSeconds() < 10) {
            Thread.sleep(100);
        }
        assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
        Cli run = finish(process);
        assertThat(run.status()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).containsIgnoringWhitespaces("the run was interrupted");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aSignalEndsTheRunAsUndecided() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process process = start(List.of(), "check", pipe);
        // Opening the pipe returns once the command is reading it.
        try (var writer = Files.newBufferedWriter(pipe)) {
            writer.flush();
            process.destroy();
            Cli run = finish(process);
            assertThat(run.status()).isEqualTo(3);
            assertThat(run.err()).isEqualTo("railproof: interrupted\n");
        }
    }
}
