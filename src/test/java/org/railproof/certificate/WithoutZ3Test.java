package org.railproof.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.railproof.cli.Main;

/** Runs in a process that claims a processor for which Z3 has no native library. */
@Timeout(120)
class WithoutZ3Test {
    private static final String SYSTEM = "stations/snapshot/hansen.yaml";

    private static String run(String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dos.arch=s390x",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.replaceAll("\\s+", " ");
    }

    @Test
    void sat4jFindsAndChecksTheProofsAndTheReportSaysSo(@TempDir Path folder) throws Exception {
        String certificate = folder.resolve("proof").toString();

        assertThat(run("verify", SYSTEM, "--solver", "z3", "--certificate", certificate))
                .contains(
                        "Z3 cannot be loaded, so Sat4j was used",
                        "Z3 cannot be loaded, so Sat4j checked the proofs",
                        "PROVED");
        assertThat(run("recheck", SYSTEM, certificate)).contains("Checked by: unit propagation and Sat4j");
    }
}
