package org.railproof.report;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.railproof.input.InputFiles;

/**
 * What an assessor needs to repeat a run.
 *
 * @param engine as the user chose it: "auto"
 * @param arguments the command line after the program's name; empty when the Java API was called
 */
public record Audit(
        String version, List<Input> inputs, String engine, List<String> arguments, Instant started, Duration elapsed) {

    /** A file that was read, with the SHA-256 digest of its bytes. */
    public record Input(Path file, String sha256) {}

    public static List<Input> digests(List<Path> files) {
        return files.stream()
                .map(file -> new Input(file, InputFiles.sha256(file)))
                .toList();
    }
}
