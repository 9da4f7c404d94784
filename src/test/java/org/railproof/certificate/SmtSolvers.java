package org.railproof.certificate;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs an installed solver on a script, and skips the test if there is none. */
public final class SmtSolvers {
    private SmtSolvers() {}

    public static List<String> answers(String solver, Path script) throws IOException {
        List<String> command = new ArrayList<>(List.of(solver.split(" ")));
        command.add(script.toString());
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException missing) {
            return abort(command.get(0) + " is not installed");
        }
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
