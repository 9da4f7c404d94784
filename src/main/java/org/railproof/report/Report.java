package org.railproof.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railproof.model.Model;
import org.railproof.output.Text;
import org.railproof.subject.Subject;
import org.railproof.verify.Outcome;

/** All that is known of one verification. Every form of report is made from this. */
public record Report(Subject subject, Outcome outcome, Audit audit) {

    public Model model() {
        return subject.model();
    }

    /** This report, with the command line that asked for it. */
    public Report withArguments(List<String> arguments) {
        return new Report(
                subject,
                outcome,
                new Audit(
                        audit.version(), audit.inputs(), audit.engine(), arguments, audit.started(), audit.elapsed()));
    }

    /** Every selected property. */
    public Group all() {
        List<Result> results = new ArrayList<>();
        outcome.verdicts()
                .forEach((name, verdict) ->
                        results.add(new Result(model().property(name).orElseThrow(), verdict)));
        return new Group("all", results);
    }

    /** The selected properties by group, in the model's order. */
    public List<Group> groups() {
        Map<String, List<Result>> byGroup = all().results().stream()
                .collect(Collectors.groupingBy(
                        result -> result.property().group(), LinkedHashMap::new, Collectors.toList()));
        return byGroup.entrySet().stream()
                .map(entry -> new Group(entry.getKey(), entry.getValue()))
                .toList();
    }

    public Vacuity vacuity() {
        return Vacuity.of(model(), outcome);
    }

    /** Violated if any property is; else unknown if any is; else proved. A goal is never violated. */
    public Status overall() {
        Group all = all();
        if (all.count(Status.VIOLATED) > 0) {
            return Status.VIOLATED;
        }
        return all.count(Status.UNKNOWN) > 0 ? Status.UNKNOWN : Status.PROVED;
    }

    /** The counts in one line: "all 192 properties proved", "of 192 properties, 190 proved, 2 violated". */
    public String headline() {
        Group all = all();
        int total = all.results().size();
        if (total == 0) {
            return "there is no property to verify";
        }
        if (total > 1 && all.count(Status.PROVED) == total) {
            return "all " + Text.count(total, "property") + " proved";
        }
        List<String> counts = new ArrayList<>();
        for (Status status : Status.values()) {
            if (all.count(status) > 0) {
                counts.add(Text.number(all.count(status)) + " " + status.word());
            }
        }
        return "of " + Text.count(total, "property") + ", " + String.join(", ", counts);
    }

    /** The {@link #headline}, with what is dead: "all 192 properties proved, but route 2 is dead". */
    public String conclusion() {
        List<String> dead = vacuity().dead().stream().map(Vacuity.Dead::subject).toList();
        return headline()
                + (dead.isEmpty() ? "" : ", but " + Text.some(dead, 3) + (dead.size() == 1 ? " is" : " are") + " dead");
    }

    /** Whether all is proved, but something is dead or a goal is out of reach. */
    public boolean isDoubtful() {
        return overall() == Status.PROVED && (!vacuity().dead().isEmpty() || all().count(Status.UNREACHABLE) > 0);
    }
}
