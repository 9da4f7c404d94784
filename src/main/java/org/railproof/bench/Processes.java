package org.railproof.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railproof.input.InputFiles;

/** Runs one program at a time in a scratch folder, under a time limit. Peak memory comes from GNU time, if installed. */
final class Processes implements AutoCloseable {
    private static final int GRACE_SECONDS = 5;
    private static final int MOST_OUTPUT_BYTES = 1 << 20;

    /** A finished process; its status is empty if it ran out of time. */
    record Measurement(double seconds, OptionalLong peakMegabytes, OptionalInt status, String output) {}

    private final Path folder;
    private final Optional<Path> time;
    private final Thread cleanUpOnExit = new Thread(this::cleanUp);
    private volatile Optional<Process> running = Optional.empty();

    Processes() {
        try {
            folder = Files.createTempDirectory("railproof-benchmark");
        } catch (IOException e) {
            throw new BenchmarkException("cannot make a temporary folder: " + e.getMessage());
        }
        Runtime.getRuntime().addShutdownHook(cleanUpOnExit);
        time = Tools.find("gtime", "time")
                .filter(tool -> start(List.of(tool, "--version"), Duration.ofSeconds(GRACE_SECONDS), this::stopAll)
                        .output()
                        .contains("GNU"));
    }

    /** A place in the scratch folder. */
    Path scratch(String name) {
        return folder.resolve(name);
    }

    Measurement run(List<?> command, Duration limit) {
        if (time.isEmpty()) {
            return start(command, limit, this::stopAll);
        }
        Path report = scratch("peak.txt");
        List<?> timed = Stream.concat(Stream.of(time.get(), "-f", "peak %M", "-o", report), command.stream())
                .toList();
        // GNU time outlives the program, so that it still reports after a time-out.
        Measurement run = start(timed, limit, process -> process.descendants().forEach(ProcessHandle::destroyForcibly));
        Matcher peak = Pattern.compile("peak (\\d+)").matcher(text(report));
        OptionalLong megabytes =
                peak.find() ? OptionalLong.of(Long.parseLong(peak.group(1)) / 1024) : OptionalLong.empty();
        return new Measurement(run.seconds(), megabytes, run.status(), run.output());
    }

    private Measurement start(List<?> command, Duration limit, Consumer<Process> stop) {
        Path log = scratch("output.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        command.stream().map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        try {
            long begun = System.nanoTime();
            Process process = builder.start();
            running = Optional.of(process);
            process.getOutputStream().close();
            boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
            double seconds = (System.nanoTime() - begun) / 1e9;
            if (!ended) {
                stop.accept(process);
                process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
            }
            return new Measurement(
                    seconds,
                    OptionalLong.empty(),
                    ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(),
                    text(log));
        } catch (IOException e) {
            throw new BenchmarkException("cannot run " + command.get(0) + ": " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchmarkException("the benchmark was interrupted");
        } finally {
            running.ifPresent(this::stopAll);
        }
    }

    private void stopAll(Process process) {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** The end of a file, where a program's verdict is. */
    private static String text(Path file) {
        byte[] bytes = InputFiles.bytes(file);
        int length = Math.min(bytes.length, MOST_OUTPUT_BYTES);
        return new String(bytes, bytes.length - length, length, StandardCharsets.UTF_8);
    }

    private void cleanUp() {
        running.ifPresent(this::stopAll);
        Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .forEach(File::delete);
        folder.toFile().delete();
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(cleanUpOnExit);
        cleanUp();
    }
}
