package org.railproof.bench;

import static org.railproof.bench.Contenders.PDR;
import static org.railproof.bench.Contenders.RAILPROOF;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.input.Sheet;
import org.railproof.input.Source;

/** Models that others wrote or published, beside ABC. */
final class ForeignSuites {
    private static final List<String> SYSTEMS = List.of("control-boxes", "two-phase", "etcs", "snapshot");
    private static final Set<String> BEYOND_THE_PAPERS = Set.of("two-phase/branch-4", "control-boxes/line-20-m3");

    private ForeignSuites() {}

    static void aiger(Workbench bench, Results results) {
        Path folder = bench.settings.external().resolve("aiger");
        if (!Files.exists(folder.resolve("verdicts.tsv"))) {
            return;
        }
        results.remarks.add(
                "Models of the Hardware Model Checking Competition, chosen among those that ABC solves in seconds. Our time includes"
                        + " starting Java, checking the evidence, and proving a counterexample shortest; pdr's traces need not be.");
        for (Map<String, String> row : rows(folder.resolve("verdicts.tsv"), "name")) {
            String name = row.getOrDefault("name", "");
            if (bench.settings.selected().test(name)) {
                Path file = folder.resolve(name + ".aig");
                Run ours = results.add(
                        name,
                        RAILPROOF,
                        bench.tools.verify(
                                List.of(file), bench.settings.limits().peers()));
                String depth = row.getOrDefault("shortest_cex_depth_bmc3", "");
                Run listed = depth.matches("\\d{1,9}")
                        ? Run.known(Run.Answer.UNSAFE, OptionalInt.of(Integer.parseInt(depth)))
                        : Run.known(Run.Answer.SAFE, OptionalInt.empty());
                results.expect(name, RAILPROOF, ours, "verdicts.tsv", listed);
                results.add(
                        name,
                        PDR,
                        bench.tools.abc("pdr", file, bench.settings.limits().peers()));
            }
        }
        for (String tool : results.tools()) {
            List<Run> runs = results.runs.keySet().stream()
                    .map(name -> results.get(name, tool))
                    .toList();
            results.remarks.add(tool + " decided "
                    + runs.stream().filter(Run::finished).count() + " of " + runs.size() + ", and took "
                    + Run.seconds(runs.stream().mapToDouble(Run::time).sum()) + " in all.");
        }
    }

    static void systems(Workbench bench, Results results) {
        results.remarks.add(
                "Railproof decides all properties; ABC gets the safety properties, and stops at the first that fails."
                        + " The published times come from other hardware and other tools. They are context, and no measured speed-up.");
        for (String system : SYSTEMS) {
            List<List<String>> table = new ArrayList<>();
            Set<String> sources = new LinkedHashSet<>();
            for (Map<String, String> row :
                    rows(bench.settings.stations().resolve(system).resolve("published.csv"), "file")) {
                UnaryOperator<String> cell = column -> row.getOrDefault(column, "");
                String file = cell.apply("file");
                String name = system + "/" + file.replaceFirst("\\.yaml$", "");
                if (bench.settings.selected().test(name)) {
                    String published = cell.apply("published_result");
                    if (!file.isEmpty() && !results.runs.containsKey(name)) {
                        measure(bench, results, name, published);
                    }
                    String ours = file.isEmpty()
                            ? "not rebuilt"
                            : results.get(name, RAILPROOF).toString();
                    table.add(List.of(
                            cell.apply("instance"), cell.apply("tool"), published, cell.apply("published_time"), ours));
                    sources.add(cell.apply("source"));
                }
            }
            if (!table.isEmpty()) {
                table.add(
                        0,
                        List.of(
                                "Instance",
                                "Tool",
                                "Published result",
                                "Published cost, on other hardware",
                                RAILPROOF));
                results.tables.put("Published results: " + system, table);
                results.remarks.add("Source for " + system + ": " + String.join(" / ", sources));
            }
        }
    }

    private static void measure(Workbench bench, Results results, String name, String published) {
        List<?> system = List.of(bench.settings.stations().resolve(name + ".yaml"));
        Run ours = results.add(name, RAILPROOF, bench.verify(system));
        boolean paperFinished = !published.matches("(?is)(unfinished|not run).*");
        // Half our time is enough to tell whether we take over twice ABC's.
        Duration limit = Collections.max(List.of(
                bench.settings.limits().small(),
                Duration.ofMillis(paperFinished ? (long) (ours.time() * 500) + 1 : 0)));
        boolean needed = paperFinished && ours.time() > bench.stenstrup().time();
        String family = needed ? name : name.replaceFirst("-\\d+", "");
        Run abc = results.addUnlessHopeless(name, family, PDR, () -> bench.tools.abcOnExport("pdr", system, limit));
        if (paperFinished) {
            results.targets.add(Target.within(
                    name + ": within twice ABC's time, or our time on Stenstrup",
                    ours,
                    2,
                    abc,
                    bench.stenstrup().time()));
        }
        if (BEYOND_THE_PAPERS.contains(name)) {
            results.targets.add(Target.within(name + ": under 2 A", ours, 2, bench.yardstick()));
        }
    }

    private static List<Map<String, String>> rows(Path file, String firstHeading) {
        Sheet sheet = Sheet.read(Source.read(file), cells -> cells.get(0).equals(firstHeading))
                .orElseThrow(() -> new BadInputException(
                        Position.of(file), "the first column must be headed '" + firstHeading + "'"));
        List<String> headings = sheet.header().cells();
        return sheet.rows().stream()
                .map(row -> IntStream.range(0, headings.size())
                        .boxed()
                        .collect(Collectors.toMap(headings::get, row::cell, (first, again) -> first)))
                .toList();
    }
}
