package org.railproof.html;

import java.util.ArrayList;
import java.util.List;
import org.railproof.output.Text;
import org.railproof.report.Report;
import org.railproof.report.Vacuity;

/** What limits the meaning of the verdicts, and what the input shows by itself. */
record NotesView(List<String> findings, List<String> warnings, List<String> assumptions) {

    static NotesView of(Report report) {
        Vacuity vacuity = report.vacuity();
        List<String> warnings = new ArrayList<>(report.subject().warnings());
        vacuity.dead().forEach(dead -> warnings.add(describe(dead)));
        List<String> undecided = vacuity.undecided();
        if (!undecided.isEmpty()) {
            warnings.add("Neither a witness nor a refutation was found for " + String.join(", ", undecided) + ".");
        }
        return new NotesView(
                report.subject().findings(), warnings, report.subject().assumptions());
    }

    boolean hasFindings() {
        return !findings.isEmpty();
    }

    String warningCount() {
        return warnings.isEmpty() ? "" : Text.count(warnings.size(), "warning");
    }

    private static String describe(Vacuity.Dead dead) {
        StringBuilder text = new StringBuilder(dead.subject() + " is dead.");
        dead.impossible()
                .forEach(goal ->
                        text.append(" Impossible: ").append(goal.property().statement()));
        if (!dead.emptied().isEmpty()) {
            text.append(" Empty proofs: ")
                    .append(String.join(", ", dead.emptied()))
                    .append('.');
        }
        return text.toString();
    }
}
