package org.railproof.exchange.sal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railproof.exchange.sal.SalVerdict.Answer;
import org.railproof.output.Text;
import org.railproof.verify.Verdict;

/**
 * SAL's verdicts beside ours. Where SAL has circuit assertions on relays that we lack, the two sides have different
 * circuits, and the whole circuit group is compared by kind.
 */
public final class Comparison {
    public static final List<String> HEADINGS = List.of("Assertion", "SAL", "Steps", "Railproof", "Steps", "Result");

    private static final Pattern CIRCUIT_KIND = Pattern.compile(
            "(?s)(?:.*_(?=up|down|mutual))?(initIdle|alwaysEventuallyIdle|upConcurrency|downConcurrency|mutualExclusion)");

    /** How the two sides stand to each other. */
    public enum Result {
        AGREE("agree"),
        DIFFER("DIFFER"),
        UNDECIDED("undecided"),
        ONLY_SAL("only SAL"),
        ONLY_OURS("only Railproof");

        private final String words;

        Result(String words) {
            this.words = words;
        }
    }

    /** A line of a table, with a cell for each of the {@link #HEADINGS}. */
    public record Row(List<String> cells, Result result) {
        Row(String name, String sal, String salSteps, String ours, String ourSteps, Result result) {
            this(List.of(name, sal, salSteps, ours, ourSteps, result.words), result);
        }
    }

    private final List<Row> byName = new ArrayList<>();
    private final List<Row> byKind = new ArrayList<>();
    private final List<String> summary = new ArrayList<>();

    public Comparison(Pairing pairing, Map<String, Verdict> verdicts) {
        Map<String, SalVerdict> theirs = new LinkedHashMap<>(pairing.byProperty());
        Map<String, SalVerdict> unpaired = new LinkedHashMap<>(pairing.unpaired());
        Map<String, Verdict> ours = new LinkedHashMap<>(verdicts);
        summary.addAll(pairing.notes());
        if (unpaired.keySet().stream().anyMatch(CIRCUIT_KIND.asMatchPredicate())) {
            Map<String, List<Answer>> salKinds = new LinkedHashMap<>();
            Map<String, List<Answer>> ourKinds = new LinkedHashMap<>();
            takeKinds(theirs, SalVerdict::answer, salKinds);
            takeKinds(unpaired, SalVerdict::answer, salKinds);
            takeKinds(ours, Comparison::answer, ourKinds);
            compareKinds(salKinds, ourKinds);
        }
        ours.forEach((name, verdict) -> {
            SalVerdict sal = theirs.get(name);
            byName.add(
                    sal == null
                            ? new Row(name, "", "", word(verdict), steps(verdict), Result.ONLY_OURS)
                            : new Row(
                                    name,
                                    sal.answer().toString(),
                                    steps(sal),
                                    word(verdict),
                                    steps(verdict),
                                    result(sal.answer(), answer(verdict))));
        });
        unpaired.forEach(
                (name, sal) -> byName.add(new Row(name, sal.answer().toString(), steps(sal), "", "", Result.ONLY_SAL)));
        summary.add("By name: " + totals(byName) + ".");
    }

    private static <V> void takeKinds(
            Map<String, V> verdicts, Function<V, Answer> answer, Map<String, List<Answer>> kinds) {
        for (String name : List.copyOf(verdicts.keySet())) {
            Matcher kind = CIRCUIT_KIND.matcher(name);
            if (kind.matches()) {
                kinds.computeIfAbsent(kind.group(1), key -> new ArrayList<>())
                        .add(answer.apply(Objects.requireNonNull(verdicts.remove(name))));
            }
        }
    }

    private void compareKinds(Map<String, List<Answer>> salKinds, Map<String, List<Answer>> ourKinds) {
        for (String kind : Stream.concat(salKinds.keySet().stream(), ourKinds.keySet().stream())
                .distinct()
                .toList()) {
            List<Answer> sal = salKinds.getOrDefault(kind, List.of());
            List<Answer> ours = ourKinds.getOrDefault(kind, List.of());
            Result result = sal.isEmpty()
                    ? Result.ONLY_OURS
                    : ours.isEmpty() ? Result.ONLY_SAL : result(overall(sal), overall(ours));
            byKind.add(new Row(
                    kind,
                    tally(sal, List.of("valid", "invalid", "undecided")),
                    "",
                    tally(ours, List.of("proved", "violated", "unknown")),
                    "",
                    result));
        }
        summary.add("The two sides have different circuits, so SAL's " + Text.count(size(salKinds), "circuit assertion")
                + " and our " + size(ourKinds) + " are compared by kind only: " + totals(byKind) + ".");
    }

    private static long size(Map<String, List<Answer>> kinds) {
        return kinds.values().stream().mapToLong(List::size).sum();
    }

    private static Answer overall(List<Answer> answers) {
        return answers.contains(Answer.INVALID)
                ? Answer.INVALID
                : answers.contains(Answer.UNDECIDED) ? Answer.UNDECIDED : Answer.VALID;
    }

    private static String tally(List<Answer> answers, List<String> words) {
        return Stream.of(Answer.values())
                .filter(answers::contains)
                .map(answer -> Collections.frequency(answers, answer) + " "
                        + words.get(List.of(Answer.values()).indexOf(answer)))
                .collect(Collectors.joining(", "));
    }

    private static String totals(List<Row> rows) {
        return Stream.of(Result.values())
                .map(result ->
                        rows.stream().filter(row -> row.result() == result).count() + " "
                                + (result == Result.DIFFER ? "differ" : result.words))
                .collect(Collectors.joining(", "));
    }

    private static Result result(Answer sal, Answer ours) {
        return sal == Answer.UNDECIDED || ours == Answer.UNDECIDED
                ? Result.UNDECIDED
                : sal == ours ? Result.AGREE : Result.DIFFER;
    }

    /** SAL has a goal as the assertion that it is never reached. */
    private static Answer answer(Verdict verdict) {
        if (verdict instanceof Verdict.Unknown) {
            return Answer.UNDECIDED;
        }
        return verdict instanceof Verdict.Proved || verdict instanceof Verdict.Unreachable
                ? Answer.VALID
                : Answer.INVALID;
    }

    private static String word(Verdict verdict) {
        return verdict.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static String steps(SalVerdict verdict) {
        return verdict.length().isPresent() ? Integer.toString(verdict.length().getAsInt()) : "";
    }

    private static String steps(Verdict verdict) {
        if (verdict instanceof Verdict.Violated violated) {
            return violated.trace().length() + (violated.shortest() ? " (shortest)" : "");
        }
        return verdict instanceof Verdict.Reachable reachable
                ? Integer.toString(reachable.trace().length())
                : "";
    }

    public List<Row> byName() {
        return List.copyOf(byName);
    }

    /** Empty when both sides have the same circuits. */
    public List<Row> byKind() {
        return List.copyOf(byKind);
    }

    /** The totals, and what to know of them. */
    public List<String> summary() {
        return List.copyOf(summary);
    }

    public boolean has(Result result) {
        return Stream.concat(byName.stream(), byKind.stream()).anyMatch(row -> row.result() == result);
    }
}
