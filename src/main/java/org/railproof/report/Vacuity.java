package org.railproof.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Activity;
import org.railproof.model.Model;
import org.railproof.output.Text;
import org.railproof.verify.Outcome;
import org.railproof.verify.Verdict;

/**
 * Whether the system can do its work, without which proofs say little.
 *
 * @param activities each goal that was looked into
 */
public record Vacuity(Group activities, List<Dead> dead) {

    /** What a dead route or relay means for the run as a whole. */
    public enum Policy {
        WARN,
        FAIL
    }

    /**
     * A route, relay or the like that is proved unable to do its work.
     *
     * @param impossible the goals that no run reaches
     * @param emptied the names of the proved properties that therefore say little or nothing
     */
    public record Dead(String subject, List<Result> impossible, List<String> emptied) {}

    static Vacuity of(Model model, Outcome outcome) {
        List<Result> results = new ArrayList<>();
        Map<String, Dead> dead = new LinkedHashMap<>();
        for (Activity activity : model.activities()) {
            Verdict verdict = outcome.activities().get(activity.goal().name());
            if (verdict == null) {
                continue;
            }
            Result result = new Result(activity.goal(), verdict);
            results.add(result);
            if (result.status() == Status.UNREACHABLE) {
                Dead entry = dead.computeIfAbsent(
                        activity.subject(), subject -> new Dead(subject, new ArrayList<>(), new ArrayList<>()));
                entry.impossible().add(result);
                activity.emptied().stream()
                        .filter(name -> outcome.verdicts().get(name) instanceof Verdict.Proved)
                        .filter(name -> !entry.emptied().contains(name))
                        .forEach(entry.emptied()::add);
            }
        }
        return new Vacuity(new Group("activities", results), List.copyOf(dead.values()));
    }

    /** For each emptied proof, by its property's name, what is dead. */
    public Map<String, List<String>> emptiedBy() {
        Map<String, List<String>> causes = new LinkedHashMap<>();
        for (Dead each : dead) {
            each.emptied()
                    .forEach(name -> causes.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(each.subject()));
        }
        return causes;
    }

    /** The names of the activities that have neither a witness nor a refutation. */
    public List<String> undecided() {
        return activities.with(Status.UNKNOWN).stream().map(Result::name).toList();
    }

    /** "a witness shows 45 of 46 activities to be possible". */
    public String summary() {
        return "a witness shows " + Text.number(activities.count(Status.REACHABLE)) + " of "
                + Text.count(activities.results().size(), "activity") + " to be possible";
    }
}
