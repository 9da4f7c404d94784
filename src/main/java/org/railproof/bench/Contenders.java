package org.railproof.bench;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railproof.bench.Processes.Measurement;
import org.railproof.bench.Run.Answer;
import org.railproof.input.InputFiles;
import org.railproof.output.OutputFile;
import org.railproof.verify.Cancellation;

/** Runs Railproof, ABC and Spin, and reads their answers. The peers get our export, and making it costs them no time. */
final class Contenders {
    static final String RAILPROOF = "Railproof";
    static final String PDR = "ABC pdr";
    static final String BMC3 = "ABC bmc3";
    static final String SPIN = "Spin";

    private static final Duration WINDING_UP = Duration.ofSeconds(30);
    private static final int SPIN_MEGABYTES = 4096;
    private static final Pattern FRAME = Pattern.compile("asserted in frame (\\d+)");
    private static final Run OUT_OF_TIME = Run.notRun("the suite's time was spent");

    private final Settings settings;
    private final Processes processes;
    private final Optional<Path> abc = Tools.find("berkeley-abc", "abc");
    private final Optional<Path> spin = Tools.find("spin");
    private Cancellation suiteTime = Cancellation.onRequest();

    Contenders(Settings settings, Processes processes) {
        this.settings = settings;
        this.processes = processes;
    }

    /** Starts the time after which no further verification of this suite begins. */
    void beginSuite() {
        suiteTime = Cancellation.after(settings.limits().suite());
    }

    /** A Railproof command that only prepares a case, and must succeed. Returns its output. */
    String prepare(List<?> args) {
        Measurement run = railproof(args, settings.limits().ours());
        if (run.status().orElse(-1) != 0) {
            throw new BenchmarkException(
                    "railproof " + args.get(0) + " failed: " + run.output().strip());
        }
        return run.output();
    }

    Measurement railproof(List<?> args, Duration limit) {
        return processes.run(join(List.of(settings.launcher()), args), limit.plus(WINDING_UP));
    }

    /** The system is a file with any options that belong to it. */
    Run verify(List<?> system, Duration limit) {
        if (suiteTime.isCancelled()) {
            return OUT_OF_TIME;
        }
        Path json = processes.scratch("report.json");
        json.toFile().delete();
        Measurement run =
                railproof(join(List.of("verify", "--json", json, "--timeout", seconds(limit)), system), limit);
        if (!Files.exists(json)) {
            return Run.of(
                    run,
                    Answer.NO_ANSWER,
                    OptionalInt.empty(),
                    "exit status " + run.status().orElse(-1));
        }
        return ReportedVerdicts.run(run, ReportedVerdicts.read(json), limit);
    }

    /** Runs {@code pdr} or {@code bmc3} on our export of a system. */
    Run abcOnExport(String engine, List<?> system, Duration limit) {
        Path export = processes.scratch("export.aig");
        if (abc.isPresent() && !suiteTime.isCancelled()) {
            prepare(join(List.of("export", "--to", "aiger", "-o", export), system));
        }
        return abc(engine, export, limit);
    }

    Run abc(String engine, Path aiger, Duration limit) {
        if (abc.isEmpty()) {
            return Run.notRun("ABC is not installed");
        }
        if (suiteTime.isCancelled()) {
            return OUT_OF_TIME;
        }
        // ABC's own command language cannot quote every path.
        OutputFile.claim(processes.scratch("model.aig"), List.of())
                .writeBytes(out -> out.write(InputFiles.bytes(aiger)));
        Measurement run = processes.run(List.of(abc.get(), "-c", "read model.aig; " + engine), limit);
        Matcher frame = FRAME.matcher(run.output());
        if (frame.find()) {
            OptionalInt depth =
                    engine.equals("bmc3") ? OptionalInt.of(Integer.parseInt(frame.group(1))) : OptionalInt.empty();
            return Run.of(run, Answer.UNSAFE, depth, "");
        }
        return Run.of(
                run,
                run.output().contains("Property proved") ? Answer.SAFE : Answer.NO_ANSWER,
                OptionalInt.empty(),
                "");
    }

    Run spin(List<?> system) {
        Optional<Path> compiler = Tools.find("cc", "gcc");
        if (spin.isEmpty() || compiler.isEmpty()) {
            return Run.notRun("Spin or a C compiler is not installed");
        }
        if (suiteTime.isCancelled()) {
            return OUT_OF_TIME;
        }
        prepare(join(List.of("export", "--to", "promela", "-o", processes.scratch("model.pml")), system));
        List<?> compile = List.of(
                compiler.get(),
                "-w",
                "-O2",
                "-DSAFETY",
                "-DBFS",
                "-DNOREDUCE",
                "-DMEMLIM=" + SPIN_MEGABYTES,
                "-o",
                "pan",
                "pan.c");
        for (List<?> step : List.of(List.of(spin.get(), "-a", "model.pml"), compile)) {
            if (processes.run(step, settings.limits().ours()).status().orElse(-1) != 0) {
                return Run.notRun("the model could not be compiled");
            }
        }
        Measurement run = processes.run(
                List.of(processes.scratch("pan"), "-w25", "-n"),
                settings.limits().peers());
        String output = run.output();
        Matcher states = Pattern.compile("(\\S+) states, stored").matcher(output);
        String detail = states.find() ? states.group(1) + " states" : "";
        if (output.contains("assertion violated")) {
            return Run.of(run, Answer.UNSAFE, OptionalInt.empty(), detail);
        }
        if (output.contains("errors: 0") && !output.contains("Search not completed") && !output.contains("too small")) {
            return Run.of(run, Answer.SAFE, OptionalInt.empty(), detail);
        }
        boolean full = output.contains("MEMLIM") || output.contains("out of memory");
        return Run.of(run, Answer.NO_ANSWER, OptionalInt.empty(), full ? "out of memory" : detail);
    }

    /** The first line that each installed tool prints about its version. */
    List<String> versions() {
        List<String> outputs = new ArrayList<>(List.of(prepare(List.of("--version"))));
        abc.ifPresent(tool -> outputs.add(
                processes.run(List.of(tool, "-q", "version"), WINDING_UP).output()));
        spin.ifPresent(tool ->
                outputs.add(processes.run(List.of(tool, "-V"), WINDING_UP).output()));
        return outputs.stream()
                .flatMap(output -> output.lines()
                        .filter(line -> line.matches(".*\\d\\.\\d.*"))
                        .limit(1))
                .map(String::strip)
                .toList();
    }

    /** As an option's value. */
    static String seconds(Duration limit) {
        return BigDecimal.valueOf(limit.toMillis(), 3).toPlainString();
    }

    static List<?> join(List<?> first, List<?> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
