package org.railproof.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.railproof.bench.Tools;

/** Runs Debian's model checkers and solvers. A test that needs a missing one is skipped. */
final class Peers {
    private Peers() {}

    static String run(Path folder, String... command) throws IOException, InterruptedException {
        assumeTrue(command[0].startsWith("/") || Tools.find(command[0]).isPresent(), command[0] + " is not installed");
        Path log = folder.resolve("peer.log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }

    static String abc(Path file, String script) throws IOException, InterruptedException {
        return run(file.getParent(), "berkeley-abc", "-c", "read " + file.getFileName() + "; " + script);
    }

    static String spinSafety(Path file) throws IOException, InterruptedException {
        return spin(file, "-o2", List.of("-DSAFETY", "-DBFS"), "-E");
    }

    static String spinLiveness(Path file, String property) throws IOException, InterruptedException {
        return spin(file, "-DLIVENESS", List.of("-DNOSTUTTER"), "-a", "-A", "-m100000", "-N", "p_" + property);
    }

    private static String spin(Path file, String option, List<String> defines, String... args)
            throws IOException, InterruptedException {
        Path folder = file.getParent();
        assertThat(run(folder, "spin", option, "-a", file.getFileName().toString()))
                .doesNotContainIgnoringCase("error");
        Stream<String> compiler = Stream.of("cc", "-w", "-DNOREDUCE", "-o", "pan", "pan.c");
        assertThat(run(folder, Stream.concat(compiler, defines.stream()).toArray(String[]::new)))
                .isEmpty();
        return run(
                folder,
                Stream.concat(Stream.of(folder.resolve("pan").toString(), "-w18"), Stream.of(args))
                        .toArray(String[]::new));
    }

    /** The length of the shortest counterexample that an exported script finds, or -1. */
    static int smt(String solver, Path file) throws IOException, InterruptedException {
        String name = file.getFileName().toString();
        List<String> answers = run(file.getParent(), solver, solver.equals("z3") ? "-smt2" : "--incremental", name)
                .lines()
                .filter(line -> !line.contains("steps "))
                .toList();
        assertThat(answers).isNotEmpty().isSubsetOf("sat", "unsat");
        return answers.indexOf("sat");
    }
}
