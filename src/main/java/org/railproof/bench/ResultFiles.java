package org.railproof.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.railproof.input.Sheet;
import org.railproof.input.Source;
import org.railproof.output.Markdown;
import org.railproof.output.OutputFile;

/** Writes a suite's page, CSV file and plot, and keeps one list of the targets of all suites. */
final class ResultFiles {
    private static final String YARDSTICK = "A is the time of ABC's pdr on line-1x4, in the same run.";
    private static final List<String> TARGET_HEADINGS = List.of("Suite", "Target", "Measured", "Status");

    private final Path folder;

    ResultFiles(Path folder) {
        this.folder = folder;
        OutputFile.createFolder(folder);
        file("targets.md");
    }

    void write(Suite suite, Results results, List<String> circumstances) {
        Markdown page = new Markdown(suite.title());
        Stream.concat(circumstances.stream(), results.remarks.stream()).forEach(page::paragraph);
        results.disagreements.forEach(each -> page.paragraph("DISAGREEMENT. " + each));
        if (results.disagreements.isEmpty() && results.tools().size() > 1) {
            page.paragraph("Where two runs of a case have a verdict, they agree.");
        }
        page.heading("Runs");
        addRuns(page, results);
        Plot.of(results).ifPresent(svg -> {
            file(suite + ".svg").write(svg);
            page.image("Time against the number of relays", suite + ".svg");
        });
        if (!results.targets.isEmpty()) {
            page.heading("Targets")
                    .paragraph(YARDSTICK)
                    .table(
                            TARGET_HEADINGS.subList(1, 4),
                            results.targets.stream().map(Target::cells).toList());
            mergeTargets(suite, results.targets);
        }
        results.tables.forEach((title, rows) -> page.heading(title).table(rows.get(0), rows.subList(1, rows.size())));
        file(suite + ".md").write(page.toString());
        writeCsv(
                suite + ".csv",
                List.of("case", "relays", "tool", "answer", "steps", "seconds", "peak_mb", "detail"),
                records(results));
    }

    private static void addRuns(Markdown page, Results results) {
        boolean sized = !results.relays.isEmpty();
        List<List<String>> rows = new ArrayList<>();
        for (String name : results.runs.keySet()) {
            Stream<String> lead =
                    sized ? Stream.of(name, Objects.toString(results.relays.get(name), "")) : Stream.of(name);
            rows.add(Stream.concat(
                            lead,
                            results.tools().stream()
                                    .map(tool -> results.get(name, tool).toString()))
                    .toList());
        }
        page.table(
                Stream.concat(sized ? Stream.of("Case", "Relays") : Stream.of("Case"), results.tools().stream())
                        .toList(),
                rows);
    }

    private static List<List<String>> records(Results results) {
        List<List<String>> records = new ArrayList<>();
        results.runs.forEach((name, runs) -> runs.forEach((tool, run) -> records.add(List.of(
                name,
                Objects.toString(results.relays.get(name), ""),
                tool,
                run.answer().toString(),
                run.length().isPresent() ? Integer.toString(run.length().getAsInt()) : "",
                run.seconds().isPresent() ? String.format(Locale.ROOT, "%.3f", run.time()) : "",
                run.peakMegabytes().isPresent()
                        ? Long.toString(run.peakMegabytes().getAsLong())
                        : "",
                run.detail()))));
        return records;
    }

    private void mergeTargets(Suite suite, List<Target> targets) {
        Path csv = folder.resolve("targets.csv");
        List<List<String>> earlier = Files.exists(csv)
                ? Sheet.read(Source.read(csv), TARGET_HEADINGS::equals).stream()
                        .flatMap(sheet -> sheet.rows().stream())
                        .map(Sheet.Row::cells)
                        .toList()
                : List.of();
        List<List<String>> rows = new ArrayList<>();
        for (Suite each : Suite.values()) {
            if (each == suite) {
                targets.forEach(target -> rows.add(Stream.concat(Stream.of(each.toString()), target.cells().stream())
                        .toList()));
            } else {
                earlier.stream()
                        .filter(row -> row.get(0).equals(each.toString()))
                        .forEach(rows::add);
            }
        }
        writeCsv("targets.csv", TARGET_HEADINGS, rows);
        file("targets.md")
                .write(new Markdown("Targets")
                        .paragraph("Written by railproof benchmark. Each suite's page has its command and hardware. "
                                + YARDSTICK)
                        .table(TARGET_HEADINGS, rows)
                        .toString());
    }

    private void writeCsv(String name, List<String> headings, List<List<String>> rows) {
        file(name).writeText(out -> {
            CSVPrinter printer = new CSVPrinter(
                    out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
            printer.printRecord(headings);
            for (List<String> row : rows) {
                // A spreadsheet would take these for formulas.
                printer.printRecord(row.stream().map(cell -> cell.matches("(?s)[-+=@].*") ? "'" + cell : cell));
            }
            printer.flush();
        });
    }

    private OutputFile file(String name) {
        return OutputFile.claim(folder.resolve(name), List.of());
    }
}
