package org.railproof.html;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.railproof.output.Text;
import org.railproof.report.Audit;
import org.railproof.report.Group;
import org.railproof.report.Report;
import org.railproof.report.Result;
import org.railproof.report.Status;
import org.railproof.report.Vacuity;

/** What an assessor needs to repeat the run and to judge its evidence. */
record AuditView(List<Audit.Input> inputs, List<Fact> facts, List<Fact> checks) {

    record Fact(String label, String value) {}

    static AuditView of(Report report) {
        return new AuditView(report.audit().inputs(), facts(report), checks(report.all()));
    }

    private static List<Fact> facts(Report report) {
        Audit audit = report.audit();
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Version", "Railproof " + audit.version()));
        if (!audit.arguments().isEmpty()) {
            facts.add(new Fact("Arguments", String.join(" ", audit.arguments())));
        }
        facts.add(new Fact("Engine", audit.engine()));
        facts.add(new Fact("Solver", report.outcome().solver()));
        facts.add(new Fact(
                "Started", audit.started().truncatedTo(ChronoUnit.SECONDS).toString()));
        facts.add(new Fact(
                "Elapsed", String.format(Locale.ROOT, "%.1f s", audit.elapsed().toMillis() / 1000.0)));
        report.outcome().states().ifPresent(states -> facts.add(new Fact("Reachable states", Text.number(states))));
        Vacuity vacuity = report.vacuity();
        if (!report.model().activities().isEmpty()) {
            facts.add(
                    new Fact("Vacuity", vacuity.activities().results().isEmpty() ? "not checked" : vacuity.summary()));
        }
        report.outcome().notes().forEach(note -> facts.add(new Fact("Note", note)));
        return facts;
    }

    private static List<Fact> checks(Group all) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        all.results().forEach(result -> counts.merge(check(result), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(entry -> new Fact(Text.count(entry.getValue(), "property"), entry.getKey()))
                .toList();
    }

    private static String check(Result result) {
        String status = result.status().word();
        if (result.trace().isPresent()) {
            return status + " by a trace that was replayed on the model's interpreter";
        }
        return status + (result.status() == Status.UNKNOWN ? ": " : " ") + result.grounds();
    }
}
