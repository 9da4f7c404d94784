package org.railproof.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railproof.output.Table;
import org.railproof.output.Terminal;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;

/** The report for a terminal. Traces come first, so that the summary is what stays on the screen. */
public final class TextReport {
    private final Terminal out;
    private final Report report;
    private final Detail detail;
    private final Function<Story, List<String>> sketch;
    private final Group all;
    private final Vacuity vacuity;

    /** How much is printed. */
    public enum Detail {
        SUMMARY(3, 8),
        FULL(Integer.MAX_VALUE, Integer.MAX_VALUE);

        private final int traces;
        private final int items;

        Detail(int traces, int items) {
            this.traces = traces;
            this.items = items;
        }
    }

    /** The sketch gives the lines of a picture of a counterexample's end, or none. */
    public TextReport(Terminal out, Report report, Detail detail, Function<Story, List<String>> sketch) {
        this.out = out;
        this.report = report;
        this.detail = detail;
        this.sketch = sketch;
        all = report.all();
        vacuity = report.vacuity();
    }

    public void print() {
        out.line(Style.HEADING, report.model().name() + " (" + report.subject().summary() + ")");
        section("", report.subject().findings());
        all.with(Status.REACHABLE).stream().limit(detail.traces).forEach(this::trace);
        toldViolations().forEach(this::trace);
        if (detail == Detail.FULL) {
            everyProperty();
        }
        section("Assumptions", report.subject().assumptions());
        groups();
        List.of(Status.REACHABLE, Status.UNREACHABLE, Status.VIOLATED).forEach(this::list);
        unknown();
        activities();
        warnings();
        conclusion();
    }

    /** What a batch's table has no room for: the assumptions, each once, and what is not well in each file. */
    public static void printRemarks(Terminal out, Batch batch) {
        out.line(Style.HEADING, "Assumptions");
        batch.reports().stream()
                .flatMap(report -> report.subject().assumptions().stream())
                .distinct()
                .forEach(sentence -> out.paragraph(Style.PLAIN, "- ", sentence));
        batch.reports().forEach(report -> new TextReport(out, report, Detail.SUMMARY, story -> List.of()).remarks());
        out.blank();
    }

    private void remarks() {
        out.blank();
        out.line(
                Style.HEADING,
                report.subject().sources().get(0) + " (" + report.subject().summary() + ")");
        List.of(Status.UNREACHABLE, Status.VIOLATED).forEach(this::list);
        unknown();
        warnings();
        conclusion();
    }

    /** One fault breaks many properties, so the summary tells the shortest trace of each of the first groups. */
    private List<Result> toldViolations() {
        List<Result> violated = all.with(Status.VIOLATED);
        if (violated.size() <= detail.traces) {
            return violated;
        }
        return report.groups().stream()
                .flatMap(group -> group.with(Status.VIOLATED).stream()
                        .min(Comparator.comparingInt(
                                result -> result.trace().orElseThrow().length()))
                        .stream())
                .limit(detail.traces)
                .toList();
    }

    private void trace(Result result) {
        boolean violated = result.status() == Status.VIOLATED;
        out.blank();
        out.line(
                style(result.status()),
                capitals(result.status()) + " " + result.name() + " (" + result.grounds() + ")");
        out.paragraph(
                Style.PLAIN,
                violated ? "  Required: " : "  Goal: ",
                result.property().statement());
        Story story =
                Story.of(report.subject(), result.property(), result.trace().orElseThrow());
        if (detail == Detail.FULL) {
            new TextStory(out, story).printInFull();
        } else {
            new TextStory(out, story).printFolded(violated ? 100 : 12);
        }
        List<String> picture = violated ? sketch.apply(story) : List.of();
        if (!picture.isEmpty()) {
            out.blank();
            picture.forEach(line -> out.line(("  " + line).stripTrailing()));
        }
    }

    private void everyProperty() {
        out.blank();
        Table table = new Table(List.of("Property", "Verdict", "Grounds"));
        for (Result result : all.results()) {
            table.add(Style.PLAIN, List.of(result.name(), result.status().word(), result.grounds()));
        }
        table.print(out);
    }

    private void groups() {
        List<Status> columns = Arrays.stream(Status.values())
                .filter(status -> all.count(status) > 0 || (status != Status.REACHABLE && status != Status.UNREACHABLE))
                .toList();
        List<String> headings = new ArrayList<>(List.of("Group"));
        columns.forEach(status -> headings.add(capitalised(status)));
        headings.add("");
        Table table = new Table(headings);
        Set<String> emptied = vacuity.emptiedBy().keySet();
        for (Group group : report.groups()) {
            List<String> cells = new ArrayList<>(List.of(group.name()));
            columns.forEach(status -> cells.add(group.count(status) == 0 ? "-" : Text.number(group.count(status))));
            long empty = group.results().stream()
                    .filter(result -> emptied.contains(result.name()))
                    .count();
            cells.add(empty == 0 ? "" : Text.count(empty, "empty proof") + ": see the warnings");
            boolean doubtful = empty > 0 || group.count(Status.UNKNOWN) + group.count(Status.UNREACHABLE) > 0;
            table.add(group.count(Status.VIOLATED) > 0 ? Style.BAD : doubtful ? Style.WARNING : Style.PLAIN, cells);
        }
        out.blank();
        table.print(out);
        out.blank();
    }

    private void list(Status status) {
        List<String> items = all.with(status).stream()
                .map(result -> result.name() + (result.trace().isPresent() ? " (" + result.grounds() + ")" : ""))
                .toList();
        if (!items.isEmpty()) {
            out.paragraph(style(status), capitalised(status) + ": ", Text.some(items, detail.items));
        }
        if (items.size() > detail.traces && status != Status.UNREACHABLE) {
            out.line(Style.QUIET, "To see the other traces, give --property NAME or --verbose.");
        }
    }

    private void unknown() {
        Map<String, List<String>> byReason = all.with(Status.UNKNOWN).stream()
                .collect(Collectors.groupingBy(
                        Result::grounds, LinkedHashMap::new, Collectors.mapping(Result::name, Collectors.toList())));
        byReason.forEach((reason, names) ->
                out.paragraph(Style.WARNING, "Unknown: ", Text.some(names, detail.items) + " (" + reason + ")"));
    }

    private void activities() {
        if (!vacuity.activities().results().isEmpty()) {
            out.line("Vacuity: " + vacuity.summary() + ".");
        }
        report.outcome()
                .states()
                .ifPresent(states -> out.line("Explicit search: " + Text.count(states, "reachable state") + "."));
        report.outcome().notes().forEach(note -> out.paragraph(Style.PLAIN, "Note: ", note));
    }

    private void warnings() {
        List<String> undecided = vacuity.undecided();
        if (!undecided.isEmpty()) {
            warn(List.of("neither a witness nor a refutation was found for " + Text.some(undecided, detail.items)));
        }
        warn(report.subject().warnings());
        warn(vacuity.dead().stream().map(this::death).toList());
    }

    private String death(Vacuity.Dead dead) {
        String impossible = dead.impossible().stream()
                .map(result -> "\nImpossible: " + result.property().statement())
                .limit(detail == Detail.FULL ? Long.MAX_VALUE : 1)
                .collect(Collectors.joining());
        String emptied = dead.emptied().isEmpty() ? "" : "\nEmpty proofs: " + Text.some(dead.emptied(), detail.items);
        return dead.subject() + " is dead." + impossible + emptied;
    }

    private void warn(List<String> warnings) {
        warnings.stream().limit(detail.items).forEach(text -> out.paragraph(Style.WARNING, "WARNING: ", text));
        if (warnings.size() > detail.items) {
            out.line(Style.WARNING, "WARNING: and " + (warnings.size() - detail.items) + " more; --verbose lists all.");
        }
    }

    private void conclusion() {
        if (all.results().isEmpty()) {
            out.line(Style.WARNING, "NOTHING VERIFIED: " + report.headline() + ".");
            return;
        }
        Status overall = report.overall();
        out.line(
                report.isDoubtful() ? Style.WARNING : style(overall),
                capitals(overall) + ": " + report.conclusion() + ".");
    }

    private void section(String heading, List<String> sentences) {
        if (!sentences.isEmpty()) {
            out.blank();
            if (!heading.isEmpty()) {
                out.line(Style.HEADING, heading);
            }
            sentences.forEach(sentence -> out.paragraph(Style.PLAIN, "- ", sentence));
        }
    }

    static Style style(Status status) {
        return switch (status) {
            case PROVED, REACHABLE -> Style.GOOD;
            case VIOLATED -> Style.BAD;
            case UNREACHABLE, UNKNOWN -> Style.WARNING;
        };
    }

    private static String capitals(Status status) {
        return status.word().toUpperCase(Locale.ROOT);
    }

    private static String capitalised(Status status) {
        return status.name().charAt(0) + status.word().substring(1);
    }
}
