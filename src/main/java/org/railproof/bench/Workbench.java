package org.railproof.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railproof.input.Source;
import org.railproof.output.OutputFile;

/** What the suites share: the tools, the stations, and the two runs that targets are measured against. */
final class Workbench {
    static final String STENSTRUP = "stenstrup";
    static final String YARDSTICK = "line-1x4";

    final Settings settings;
    final Contenders tools;
    private final Processes processes;
    private final Map<String, Run> references = new HashMap<>();

    Workbench(Settings settings, Processes processes) {
        this.settings = settings;
        this.processes = processes;
        tools = new Contenders(settings, processes);
    }

    List<String> selected(String... names) {
        return Stream.of(names).filter(settings.selected()).toList();
    }

    Path scratch(String name) {
        return processes.scratch(name);
    }

    /** A shipped station, or a member of the line and yard families, which is generated. */
    Path station(String name) {
        Path shipped = settings.stations().resolve(name + ".yaml");
        if (Files.exists(shipped)) {
            return shipped;
        }
        Path generated = scratch(name + ".yaml");
        if (!Files.exists(generated)) {
            tools.prepare(List.of("generate", name, "-o", scratch("")));
        }
        return generated;
    }

    /** A shipped station with its circuits changed, as arguments. */
    List<?> altered(String name, UnaryOperator<String> change) {
        String original =
                Source.read(settings.stations().resolve(name + ".circuits")).text();
        String changed = change.apply(original);
        if (changed.equals(original)) {
            throw new BenchmarkException(name + ".circuits is not the file that the benchmark expects");
        }
        Path circuits = scratch("altered.circuits");
        OutputFile.claim(circuits, List.of()).write(changed);
        return List.of(station(name), "--circuits", circuits);
    }

    Run verify(List<?> system) {
        return tools.verify(system, settings.limits().ours());
    }

    /** Our own run on Stenstrup, made once. */
    Run stenstrup() {
        return reference(STENSTRUP, () -> verify(List.of(station(STENSTRUP))));
    }

    /** ABC's {@code pdr} on line-1x4, made once. It gets our time limit, because several targets depend on it. */
    Run yardstick() {
        return reference(
                YARDSTICK,
                () -> tools.abcOnExport(
                        "pdr", List.of(station(YARDSTICK)), settings.limits().ours()));
    }

    private Run reference(String name, Supplier<Run> measurement) {
        references.values().removeIf(run -> run.answer() == Run.Answer.NOT_RUN);
        return references.computeIfAbsent(name, key -> measurement.get());
    }

    /** Runs {@code check}, and notes the station's size. */
    Run check(String name, Path station, Results results) {
        Processes.Measurement run =
                tools.railproof(List.of("check", station), settings.limits().ours());
        Matcher relays = Pattern.compile("([\\d,]+) relays").matcher(run.output());
        if (relays.find()) {
            results.relays.put(name, Integer.valueOf(relays.group(1).replace(",", "")));
        }
        return Run.of(
                run, run.status().orElse(-1) == 0 ? Run.Answer.DONE : Run.Answer.NO_ANSWER, OptionalInt.empty(), "");
    }
}
