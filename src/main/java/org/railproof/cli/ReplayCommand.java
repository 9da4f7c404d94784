package org.railproof.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railproof.campaign.Fault;
import org.railproof.campaign.Finding;
import org.railproof.campaign.Findings;
import org.railproof.campaign.Target;
import org.railproof.certificate.JsonFile;
import org.railproof.certificate.MismatchException;
import org.railproof.certificate.StoredTrace;
import org.railproof.evidence.EvidenceException;
import org.railproof.evidence.Replayer;
import org.railproof.input.InputFiles;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;
import org.railproof.report.Story;
import org.railproof.report.TextStory;
import org.railproof.subject.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "replay", description = "Check, without any search, that the traces of a JSON report are real.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ReplayCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "Any file that verify takes.")
    Path file;

    @Parameters(index = "1", paramLabel = "REPORT", description = "As written by --json of verify, faults or merge.")
    Path report;

    @Mixin
    InputOptions input = new InputOptions();

    @Option(
            names = {"-v", "--verbose"},
            description = "Tell every trace, step by step.")
    boolean verbose;

    private int confirmed;
    private int failed;

    @Override
    ExitStatus run() {
        Subject subject = input.load(file);
        JsonFile stored = JsonFile.read(report);
        if (Findings.areIn(stored)) {
            replayCampaign(Target.of(subject), stored);
        } else {
            replay(subject, StoredTrace.in(stored, reportOn(subject, stored)), "");
        }
        String traces = Text.count(confirmed + failed, "trace");
        if (failed > 0) {
            out().line(Style.BAD, "Not confirmed: " + Text.number(failed) + " of " + traces + ".");
            return ExitStatus.FAILURE;
        }
        out().line(Style.GOOD, confirmed == 0 ? "The report holds no trace." : "Confirmed: " + traces + ".");
        return ExitStatus.SUCCESS;
    }

    /** In a batch: the report on the same bytes, or else the only one on a model of this name. */
    private JsonNode reportOn(Subject subject, JsonFile stored) {
        if (!stored.root().has("reports")) {
            return stored.root();
        }
        List<JsonNode> reports = stored.list(stored.root(), "reports");
        List<String> digests =
                subject.sources().stream().map(InputFiles::sha256).toList();
        List<JsonNode> namesakes = reports.stream()
                .filter(each ->
                        each.path("model").asText().equals(subject.model().name()))
                .toList();
        return reports.stream()
                .filter(each ->
                        each.at("/audit/inputs").findValuesAsText("sha256").equals(digests))
                .findFirst()
                .or(() ->
                        namesakes.stream().filter(only -> namesakes.size() == 1).findFirst())
                .orElseThrow(() -> stored.error("none of its reports is on " + file));
    }

    private void replayCampaign(Target target, JsonFile stored) {
        Map<String, Fault> faults = new HashMap<>();
        target.faults().forEach(fault -> faults.put(fault.name(), fault));
        for (Finding finding : Findings.read(stored).all()) {
            List<StoredTrace> traces = StoredTrace.in(stored, finding.json());
            Fault fault = faults.get(finding.fault());
            if (fault == null && !traces.isEmpty()) {
                failed += traces.size();
                out().line(Style.BAD, "these circuits cannot have the fault '" + finding.fault() + "'");
            } else if (fault != null && !traces.isEmpty()) {
                replay(target.with(fault), traces, "with " + fault.name() + ": ");
            }
        }
    }

    private void replay(Subject subject, List<StoredTrace> traces, String prefix) {
        Replayer replayer = new Replayer(subject.model());
        for (StoredTrace stored : traces) {
            try {
                Replayer.Witness witness = stored.witness(subject.model());
                replayer.check(witness.property(), witness.trace());
                confirmed++;
                if (verbose) {
                    String steps = Text.count(witness.trace().length(), "step");
                    out().line(Style.HEADING, prefix + witness.property().name() + ", " + steps);
                    new TextStory(out(), Story.of(subject, witness.property(), witness.trace())).printInFull();
                }
            } catch (EvidenceException | MismatchException failure) {
                failed++;
                out().line(Style.BAD, prefix + failure.getMessage());
            }
        }
    }
}
