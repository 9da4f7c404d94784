package org.railproof.html;

import java.util.Arrays;
import java.util.List;
import org.railproof.output.Text;
import org.railproof.report.Group;
import org.railproof.report.Report;
import org.railproof.report.Status;

/**
 * The banner.
 *
 * @param doubtful all is proved, but something is dead or a goal is out of reach
 */
record VerdictView(String model, String summary, String status, String headline, boolean doubtful, List<Count> counts) {

    record Count(String status, String number) {
        static List<Count> allOf(Group group) {
            return Arrays.stream(Status.values())
                    .sorted(GroupView.WORST_FIRST)
                    .filter(status -> group.count(status) > 0)
                    .map(status -> new Count(status.word(), Text.number(group.count(status))))
                    .toList();
        }
    }

    static VerdictView of(Report report) {
        return new VerdictView(
                report.model().name(),
                report.subject().summary(),
                report.overall().word(),
                report.conclusion(),
                report.isDoubtful(),
                Count.allOf(report.all()));
    }
}
