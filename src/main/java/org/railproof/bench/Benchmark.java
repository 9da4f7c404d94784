package org.railproof.bench;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.railproof.input.BadInputException;

/** Runs suites, and writes each one's results as soon as it is done. */
public final class Benchmark {
    private Benchmark() {}

    /** How a benchmark ended. A missed target is a figure, and no failure. */
    public record Summary(int suitesWritten, List<String> disagreements, List<String> failures) {}

    /**
     * Runs the suites in turn; one that fails does not stop the others.
     *
     * @param command how the user asked for it, to be recorded with the results
     * @throws BenchmarkException if Railproof cannot be started
     */
    public static Summary run(
            List<Suite> suites, Settings settings, Path output, String command, Consumer<String> progress) {
        ResultFiles files = new ResultFiles(output);
        List<String> disagreements = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        int written = 0;
        try (Processes processes = new Processes()) {
            Workbench bench = new Workbench(settings, processes);
            List<String> circumstances = List.of(
                    "Written by: " + command,
                    "Measured on " + LocalDate.now(ZoneOffset.UTC) + ": " + Hardware.description() + "; "
                            + String.join("; ", bench.tools.versions())
                            + ". Each figure is one run of a whole process, by the clock, with its peak resident memory.");
            for (Suite suite : suites) {
                Results results = new Results(line -> progress.accept(suite + ": " + line));
                bench.tools.beginSuite();
                try {
                    suite.work().accept(bench, results);
                } catch (BenchmarkException | BadInputException failure) {
                    failures.add(suite + ": " + failure.getMessage());
                    results.remarks.add("This suite was cut short by an error.");
                }
                if (results.runs.isEmpty()) {
                    progress.accept(suite + ": no case was run, so nothing is written");
                } else {
                    files.write(suite, results, circumstances);
                    results.targets.forEach(
                            target -> progress.accept(suite + ": " + String.join(" | ", target.cells())));
                    written++;
                }
                disagreements.addAll(results.disagreements);
            }
        }
        return new Summary(written, disagreements, failures);
    }
}
