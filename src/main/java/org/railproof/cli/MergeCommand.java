package org.railproof.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.railproof.campaign.Findings;
import org.railproof.campaign.Merge;
import org.railproof.certificate.JsonFile;
import org.railproof.output.OutputFile;
import org.railproof.output.Table;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;
import org.railproof.report.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the shards of a fault campaign, or of a batch of stations.")
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "SHARD", arity = "1..*", description = "The --json file of every shard, in any order.")
    List<Path> shards = new ArrayList<>();

    @Option(
            names = {"-o", "--json"},
            paramLabel = "FILE",
            description = "Write the report of the whole run.")
    @Nullable
    Path json;

    @Override
    ExitStatus run() {
        Optional<OutputFile> output = Optional.ofNullable(json).map(path -> Outputs.claim(path, shards));
        List<JsonFile> files = shards.stream().map(JsonFile::read).toList();
        if (Findings.areIn(files.get(0))) {
            Findings whole = Merge.campaign(files);
            output.ifPresent(file -> JsonFile.write(file, whole.json()));
            whole.all().forEach(finding -> out().line(FindingsText.line(finding)));
            return FindingsText.conclude(out(), whole);
        }
        JsonNode whole = Merge.batch(files);
        output.ifPresent(file -> JsonFile.write(file, whole));
        return present(whole);
    }

    /** Returns the status that one run over all the files would have had. */
    private ExitStatus present(JsonNode batch) {
        Table table = new Table(List.of("File", "Proved", "Violated", "Unknown", "Dead", "Verdict"));
        ExitStatus status = ExitStatus.SUCCESS;
        boolean failOnDead = batch.at("/options/fail_on_dead").asBoolean();
        for (JsonNode report : batch.path("reports")) {
            ExitStatus own = statusOf(report).and(failOnDead ? statusOfActivities(report) : ExitStatus.SUCCESS);
            table.add(
                    own == ExitStatus.SUCCESS ? Style.GOOD : own == ExitStatus.FAILURE ? Style.BAD : Style.WARNING,
                    List.of(
                            Merge.stationOf(report),
                            Text.number(count(report.path("properties"), Status.PROVED)),
                            Text.number(count(report.path("properties"), Status.VIOLATED)),
                            Text.number(count(report.path("properties"), Status.UNKNOWN)),
                            Text.number(report.path("dead").size()),
                            report.path("verdict").asText()));
            status = status.and(own);
        }
        for (JsonNode error : batch.path("errors")) {
            table.add(Style.BAD, List.of(error.path("file").asText(), "-", "-", "-", "-", "bad input"));
            error.path("message").asText().lines().forEach(err()::line);
            status = status.and(ExitStatus.BAD_INPUT);
        }
        table.print(out());
        return status;
    }

    private static ExitStatus statusOf(JsonNode report) {
        return status(
                count(report.path("properties"), Status.VIOLATED), count(report.path("properties"), Status.UNKNOWN));
    }

    private static ExitStatus statusOfActivities(JsonNode report) {
        return status(report.path("dead").size(), count(report.path("activities"), Status.UNKNOWN));
    }

    private static ExitStatus status(long failed, long unknown) {
        return failed > 0 ? ExitStatus.FAILURE : unknown > 0 ? ExitStatus.UNDECIDED : ExitStatus.SUCCESS;
    }

    private static long count(JsonNode verdicts, Status status) {
        return verdicts.valueStream()
                .filter(each -> each.path("verdict").asText().equals(status.word()))
                .count();
    }
}
