package org.railproof.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.railproof.bench.Benchmark;
import org.railproof.bench.BenchmarkException;
import org.railproof.bench.Settings;
import org.railproof.bench.Suite;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "benchmark",
        abbreviateSynopsis = true,
        description = "Time Railproof beside ABC and Spin, and write the results. Run it in a checkout.")
final class BenchmarkCommand extends Subcommand {
    @Parameters(paramLabel = "SUITE", description = "Any of ${COMPLETION-CANDIDATES}; by default all.")
    List<Suite> suites = new ArrayList<>();

    @Option(names = "--case", paramLabel = "GLOB", description = "Only the cases with such a name. May be repeated.")
    List<String> cases = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where to write (by default results).")
    Path output = Path.of("results");

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = EngineOptions.Seconds.class,
            description = "For each run of Railproof (by default 400).")
    Duration timeout = Duration.ofSeconds(400);

    @Option(
            names = "--peer-timeout",
            paramLabel = "SECONDS",
            converter = EngineOptions.Seconds.class,
            description = "For each run of ABC or Spin (by default 40).")
    Duration peerTimeout = Duration.ofSeconds(40);

    @Option(
            names = "--small-timeout",
            paramLabel = "SECONDS",
            converter = EngineOptions.Seconds.class,
            description = "For ABC in the systems suite, unless a target needs more (by default 2).")
    Duration smallTimeout = Duration.ofSeconds(2);

    @Option(
            names = "--suite-timeout",
            paramLabel = "SECONDS",
            converter = EngineOptions.Seconds.class,
            description = "After this time a suite begins no further verification (by default 3600).")
    Duration suiteTimeout = Duration.ofHours(1);

    @Option(
            names = "--yard-shards",
            paramLabel = "N",
            converter = EngineOptions.Count.class,
            description = "Inject one in N of the faults of yard-3x3 (by default 61).")
    int yardShards = 61;

    @Option(names = "--launcher", paramLabel = "FILE", description = "What starts Railproof (by default ./railproof).")
    Path launcher = Path.of("railproof");

    @Option(names = "--stations", paramLabel = "FOLDER", description = "The shipped stations (by default stations).")
    Path stations = Path.of("stations");

    @Option(
            names = "--external",
            paramLabel = "FOLDER",
            description = "Holds the folders aiger and railjson (by default ../shared/external).")
    Path external = Path.of("../shared/external");

    @Override
    ExitStatus run() {
        if (!Files.isRegularFile(launcher) || !Files.isExecutable(launcher) || !Files.isDirectory(stations)) {
            throw usageError("run the benchmark in a checkout, or give --launcher and --stations");
        }
        if (yardShards == 0) {
            throw usageError("--yard-shards must be at least 1");
        }
        Settings settings = new Settings(
                launcher.toAbsolutePath(),
                stations.toAbsolutePath(),
                external.toAbsolutePath(),
                new Settings.Limits(timeout, peerTimeout, smallTimeout, suiteTimeout),
                name -> cases.isEmpty() || cases.stream().anyMatch(glob -> PropertyOptions.matches(glob, name)),
                yardShards);
        try {
            List<Suite> chosen = suites.isEmpty()
                    ? List.of(Suite.values())
                    : suites.stream().distinct().toList();
            return conclude(
                    Benchmark.run(chosen, settings, output, "railproof " + String.join(" ", arguments()), this::tell));
        } catch (BenchmarkException failure) {
            throw usageError(String.valueOf(failure.getMessage()));
        }
    }

    private void tell(String line) {
        out().line(line);
        rawOut().flush();
    }

    private ExitStatus conclude(Benchmark.Summary summary) {
        summary.failures().forEach(failure -> err().line(Style.BAD, "error: " + failure));
        summary.disagreements().forEach(disagreement -> out().line(Style.BAD, "DISAGREEMENT: " + disagreement));
        out().line("Wrote the results of " + Text.count(summary.suitesWritten(), "suite") + " to " + output + ".");
        if (!summary.disagreements().isEmpty()) {
            return ExitStatus.FAILURE;
        }
        return summary.failures().isEmpty() && summary.suitesWritten() > 0 ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
    }
}
