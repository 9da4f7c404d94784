package org.railproof.html;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.railproof.html.VerdictView.Count;
import org.railproof.report.Report;
import org.railproof.report.Result;
import org.railproof.report.Status;

/** A group of properties, the worst first. It starts open unless all are proved. */
record GroupView(String name, List<Count> counts, boolean open, List<Row> rows) {
    private static final List<Status> SEVERITY =
            List.of(Status.VIOLATED, Status.UNKNOWN, Status.UNREACHABLE, Status.REACHABLE, Status.PROVED);
    static final Comparator<Status> WORST_FIRST = Comparator.comparingInt(SEVERITY::indexOf);

    /**
     * A property. Texts that do not apply are empty.
     *
     * @param run the number of its trace in the playlist
     * @param emptiedBy what is dead, so that the proof says little
     * @param unplayed it has a trace, for which the playlist had no room
     */
    record Row(
            String name,
            String statement,
            String status,
            String grounds,
            String explanation,
            String run,
            String emptiedBy,
            boolean unplayed) {}

    static List<GroupView> allOf(Report report, Playlist playlist) {
        Map<String, List<String>> emptied = report.vacuity().emptiedBy();
        return report.groups().stream()
                .map(group -> new GroupView(
                        group.name(),
                        Count.allOf(group),
                        group.count(Status.PROVED) < group.results().size(),
                        group.results().stream()
                                .sorted(Comparator.comparing(Result::status, WORST_FIRST))
                                .map(result -> row(result, playlist, emptied.getOrDefault(result.name(), List.of())))
                                .toList()))
                .toList();
    }

    private static Row row(Result result, Playlist playlist, List<String> emptiedBy) {
        return new Row(
                result.name(),
                result.property().statement(),
                result.status().word(),
                result.grounds(),
                playlist.entry(result).map(entry -> entry.run().explanation()).orElse(""),
                playlist.entry(result)
                        .map(entry -> Integer.toString(entry.number()))
                        .orElse(""),
                String.join(", ", emptiedBy),
                result.trace().isPresent() && playlist.entry(result).isEmpty());
    }
}
