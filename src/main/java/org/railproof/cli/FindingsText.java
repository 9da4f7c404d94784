package org.railproof.cli;

import java.util.List;
import org.railproof.campaign.Effect;
import org.railproof.campaign.Finding;
import org.railproof.campaign.Findings;
import org.railproof.campaign.Shard;
import org.railproof.output.Table;
import org.railproof.output.Terminal;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;

/** A campaign's findings, for the terminal. */
final class FindingsText {
    private static final int MOST_LISTED = 4;

    private FindingsText() {}

    static String line(Finding finding) {
        String effect =
                switch (finding.effect()) {
                    case VIOLATES -> "violates " + Text.some(finding.violated(), MOST_LISTED);
                    case DEAD -> "dead: " + Text.some(finding.dead(), MOST_LISTED);
                    case UNDETECTED -> "undetected";
                    case UNDECIDED -> "no violation found";
                };
        return finding.fault() + " -> " + effect
                + (finding.unknown() > 0 ? " (" + finding.unknown() + " undecided)" : "");
    }

    /** Prints the lists and counts that end a campaign, and returns its exit status. */
    static ExitStatus conclude(Terminal out, Findings findings) {
        list(out, "Faults seen only as dead routes or relays", findings.with(Effect.DEAD));
        list(out, "Faults that nothing detects", findings.with(Effect.UNDETECTED));
        List<Finding> open =
                findings.all().stream().filter(each -> each.unknown() > 0).toList();
        list(out, "Faults that are not wholly decided", open);
        out.blank();
        String part = findings.shard().equals(Shard.WHOLE) ? "" : ", shard " + findings.shard();
        Table table = new Table(List.of(findings.model() + part, "Faults"));
        for (Effect effect : Effect.values()) {
            table.add(
                    Style.PLAIN,
                    List.of(title(effect), Text.number(findings.with(effect).size())));
        }
        if (!findings.isComplete()) {
            table.add(
                    Style.WARNING,
                    List.of(
                            "not tried",
                            Text.number(findings.expected() - findings.all().size())));
        }
        table.add(Style.HEADING, List.of("all", Text.number(findings.expected())));
        table.print(out);
        if (!findings.violatedWithoutFault().isEmpty()) {
            out.paragraph(
                    Style.BAD,
                    "Violated without any fault, and so counted for none: ",
                    Text.some(findings.violatedWithoutFault(), MOST_LISTED));
            return ExitStatus.FAILURE;
        }
        return findings.isComplete() && open.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.UNDECIDED;
    }

    private static String title(Effect effect) {
        return switch (effect) {
            case VIOLATES -> "violate a property";
            case DEAD -> "only make a route or relay dead";
            case UNDETECTED -> "undetected";
            case UNDECIDED -> "undecided";
        };
    }

    private static void list(Terminal out, String heading, List<Finding> findings) {
        if (!findings.isEmpty()) {
            out.blank();
            out.line(Style.WARNING, heading + ":");
            findings.forEach(finding -> out.line("  " + finding.fault()));
        }
    }
}
