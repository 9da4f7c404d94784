package org.railproof.cli;

import org.railproof.report.Status;
import org.railproof.report.Vacuity;
import picocli.CommandLine.Option;

/** What is done about dead routes and relays. */
final class VacuityOptions {
    @Option(names = "--fail-on-dead", description = "Fail if a route or relay can never do its work.")
    boolean failOnDead;

    @Option(names = "--no-vacuity", description = "Do not look for dead routes and relays.")
    boolean skipped;

    Vacuity.Policy policy() {
        return failOnDead ? Vacuity.Policy.FAIL : Vacuity.Policy.WARN;
    }

    ExitStatus statusOf(Vacuity vacuity) {
        if (!failOnDead) {
            return ExitStatus.SUCCESS;
        }
        if (!vacuity.dead().isEmpty()) {
            return ExitStatus.FAILURE;
        }
        return vacuity.activities().count(Status.UNKNOWN) > 0 ? ExitStatus.UNDECIDED : ExitStatus.SUCCESS;
    }
}
