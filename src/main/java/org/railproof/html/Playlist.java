package org.railproof.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.html.Recorder.Picture;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.report.Group;
import org.railproof.report.Report;
import org.railproof.report.Result;

/** The traces that the page can play, with all that the scripts need to play them. */
final class Playlist {
    /** One fault in a large station can break thousands of properties. */
    static final int MOST_RUNS = 100;

    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, Object> data = new LinkedHashMap<>();

    record Entry(int number, Run run) {}

    /** A Boolean has the labels false and true, and an integer none. */
    record Column(String name, boolean bool, List<String> labels) {
        static Column of(Variable variable) {
            List<String> labels = variable.type() instanceof Type.Enumeration type ? type.labels() : List.of();
            return new Column(
                    variable.name(), variable.isBool(), variable.isBool() ? List.of("false", "true") : labels);
        }
    }

    private record Candidate(Result result, int rankInGroup) {}

    Playlist(Report report, Optional<StationStage> stage) {
        List<Result> chosen = choose(report);
        List<Run> runs = new ArrayList<>();
        data.put("runs", runs);
        if (chosen.isEmpty()) {
            return;
        }
        Wiring wiring = new Wiring(report.subject());
        Recorder recorder = new Recorder(report.subject(), wiring, stage);
        Picture base = recorder.picture(chosen.get(0).trace().orElseThrow().initial());
        for (Result result : chosen) {
            Run run = recorder.record(result, base);
            entries.put(result.name(), new Entry(runs.size(), run));
            runs.add(run);
        }
        data.put(
                "variables", report.model().variables().stream().map(Column::of).toList());
        data.put("values", base.values());
        data.put("plan", base.scene().elements());
        data.put("relays", wiring.relays);
        data.put("diagrams", wiring.diagrams);
    }

    /** Violations before witnesses, the groups taking turns, and the shortest of each group first. */
    private static List<Result> choose(Report report) {
        List<Candidate> candidates = new ArrayList<>();
        for (Group group : report.groups()) {
            List<Result> traced = group.results().stream()
                    .filter(result -> result.trace().isPresent())
                    .sorted(Comparator.comparingInt(
                            result -> result.trace().orElseThrow().length()))
                    .toList();
            for (int rank = 0; rank < traced.size(); rank++) {
                candidates.add(new Candidate(traced.get(rank), rank));
            }
        }
        return candidates.stream()
                .sorted(Comparator.comparing((Candidate each) -> each.result().status(), GroupView.WORST_FIRST)
                        .thenComparingInt(Candidate::rankInGroup))
                .limit(MOST_RUNS)
                .map(Candidate::result)
                .toList();
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    Optional<Entry> entry(Result result) {
        return Optional.ofNullable(entries.get(result.name()));
    }

    Map<String, Object> data() {
        return data;
    }
}
