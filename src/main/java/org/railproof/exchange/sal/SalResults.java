package org.railproof.exchange.sal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.railproof.exchange.sal.SalVerdict.Answer;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.FileKind;
import org.railproof.input.Position;
import org.railproof.input.Sheet;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.output.Text;

/** The verdicts in a log of {@code sal-smc} or {@code sal-bmc}, or in a table. */
public final class SalResults {
    /** The key of a verdict whose assertion the log does not name. */
    static final String UNNAMED = "";

    /** It is matched without any white space, so it does not matter where lines were wrapped. */
    private static final Pattern EVENT = Pattern.compile(
            "Theassertion['`‘](?<summary>[^'’]{1,300})['’][^'’]{0,400}?is(?<answer>valid|invalid)"
                    + "|(?<trace>Counterexample)(?:for['`‘](?<named>[^'’]{1,300})['’]|:)"
                    + "|Step(?<step>\\d{1,9}):"
                    + "|\\(label(?<label>[\\w?]{1,300}?)transitionat"
                    + "|(?<open>nocounterexamplebetweendepths|k-inductionrulefailed)"
                    + "|(?<proved>\0proved\\.)",
            Pattern.CASE_INSENSITIVE);

    private static final Map<String, Answer> WORDS = Map.of(
            "valid", Answer.VALID,
            "proved", Answer.VALID,
            "true", Answer.VALID,
            "invalid", Answer.INVALID,
            "violated", Answer.INVALID,
            "false", Answer.INVALID,
            "unknown", Answer.UNDECIDED,
            "undecided", Answer.UNDECIDED,
            "timeout", Answer.UNDECIDED);
    private static final List<String> NAME_HEADINGS = List.of("assertion", "name", "property", "theorem");
    private static final List<String> VERDICT_HEADINGS = List.of("verdict", "result");

    private final Source source;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Map<String, SalVerdict> verdicts = new LinkedHashMap<>();

    private SalResults(Source source) {
        this.source = source;
    }

    /** Throws {@link BadInputException} unless the text holds verdicts, and no two that contradict each other. */
    public static SalResults read(Source source) {
        SalResults results = new SalResults(source);
        Sheet.read(source, cells -> column(cells, NAME_HEADINGS) >= 0 && column(cells, VERDICT_HEADINGS) >= 0)
                .ifPresentOrElse(results::readTable, results::readLog);
        if (results.verdicts.isEmpty() && !results.diagnostics.hasErrors()) {
            FileKind.refuseOthers(source, "result of SAL", FileKind.SAL_LOG, FileKind.TABLE);
            results.diagnostics.error(
                    source.position(),
                    "found no verdict; expected a log of sal-smc or sal-bmc, or a table with the columns 'assertion' and 'verdict'");
        }
        results.diagnostics.throwIfErrors();
        return results;
    }

    /** By the assertion's name, in the order of the file. */
    Map<String, SalVerdict> verdicts() {
        return Collections.unmodifiableMap(verdicts);
    }

    Position position() {
        return source.position();
    }

    private static int column(List<String> cells, List<String> headings) {
        return IntStream.range(0, cells.size())
                .filter(index -> headings.contains(cells.get(index).toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(-1);
    }

    private void readTable(Sheet sheet) {
        List<String> header = sheet.header().cells();
        int lengths = column(header, List.of("length", "steps"));
        for (Sheet.Row row : sheet.rows()) {
            String name = row.cell(column(header, NAME_HEADINGS));
            String word = row.cell(column(header, VERDICT_HEADINGS));
            String length = lengths < 0 ? "" : row.cell(lengths);
            Answer answer = WORDS.get(word.toLowerCase(Locale.ROOT));
            if (name.isEmpty()) {
                diagnostics.error(row.position(), "this row names no assertion");
            } else if (answer == null) {
                diagnostics.error(
                        row.position(),
                        "the verdict of " + name + " must be valid, invalid or unknown, not '" + word + "'"
                                + Suggestions.didYouMean(word, new TreeSet<>(WORDS.keySet())));
            } else if (!length.matches("-?|\\d{1,9}")) {
                diagnostics.error(
                        row.position(), "the length of " + name + " must be a whole number, not '" + length + "'");
            } else {
                OptionalInt steps =
                        length.matches("\\d+") ? OptionalInt.of(Integer.parseInt(length)) : OptionalInt.empty();
                add(name, new SalVerdict(answer, steps, List.of()), row.position());
            }
        }
    }

    private void readLog() {
        String squeezed = source.text()
                .replaceAll("\\e\\[[0-9;]*[A-Za-z]", "")
                .replaceAll("(?im)^[ \\t]*proved\\.[ \\t]*$", "\0proved.")
                .replaceAll("\\s+", "");
        Matcher event = EVENT.matcher(squeezed);
        boolean more = event.find();
        while (more) {
            if (event.group("trace") != null) {
                more = readCounterexample(event);
                continue;
            }
            if (event.group("summary") != null) {
                add(
                        event.group("summary"),
                        new SalVerdict(event.group("answer").equalsIgnoreCase("valid") ? Answer.VALID : Answer.INVALID),
                        position());
            } else if (event.group("open") != null || event.group("proved") != null) {
                add(UNNAMED, new SalVerdict(event.group("open") == null ? Answer.VALID : Answer.UNDECIDED), position());
            }
            more = event.find();
        }
        long summaries = Pattern.compile("(?i)Theassertion['`‘]")
                .matcher(squeezed)
                .results()
                .count();
        long understood = EVENT.matcher(squeezed)
                .results()
                .filter(found -> found.group().toLowerCase(Locale.ROOT).startsWith("theassertion"))
                .count();
        if (understood < summaries) {
            diagnostics.error(
                    position(),
                    "the summary has " + Text.count(summaries - understood, "assertion")
                            + " without a verdict; is the log cut short?");
        }
    }

    /** Reads on to the first event that is no part of the counterexample, and is false if there is none. */
    private boolean readCounterexample(Matcher event) {
        String name = Objects.requireNonNullElse(event.group("named"), UNNAMED);
        OptionalInt length = OptionalInt.empty();
        List<String> rules = new ArrayList<>();
        boolean more = event.find();
        for (; more && (event.group("step") != null || event.group("label") != null); more = event.find()) {
            if (event.group("step") == null) {
                rules.add(event.group("label"));
            } else {
                length = OptionalInt.of(Integer.parseInt(event.group("step")));
            }
        }
        add(name, new SalVerdict(Answer.INVALID, length, rules), position());
        return more;
    }

    private void add(String name, SalVerdict verdict, Position position) {
        SalVerdict earlier = verdicts.putIfAbsent(name, verdict);
        if (earlier == null) {
            return;
        }
        if (name.equals(UNNAMED) && earlier.answer() != Answer.UNDECIDED) {
            diagnostics.error(
                    position,
                    "the log holds several results, and does not name their assertions; compare one at a time");
        } else if (earlier.answer() == Answer.UNDECIDED) {
            verdicts.put(name, verdict);
        } else if (verdict.answer() != Answer.UNDECIDED && verdict.answer() != earlier.answer()) {
            diagnostics.error(position, name + " is given as both valid and invalid");
        }
    }
}
