package org.railproof.cli;

import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.railproof.api.Railproof;
import org.railproof.certificate.CertificateReader;
import org.railproof.certificate.CertificateWriter;
import org.railproof.drawing.TrackSketch;
import org.railproof.html.HtmlReport;
import org.railproof.input.BadInputException;
import org.railproof.load.LoadOptions;
import org.railproof.model.Model;
import org.railproof.output.OutputException;
import org.railproof.output.OutputFile;
import org.railproof.output.Terminal.Style;
import org.railproof.report.Batch;
import org.railproof.report.JsonReport;
import org.railproof.report.JunitReport;
import org.railproof.report.Report;
import org.railproof.report.Status;
import org.railproof.report.TextReport;
import org.railproof.report.Vacuity;
import org.railproof.report.VcdReport;
import org.railproof.report.Version;
import org.railproof.verify.Cancellation;
import org.railproof.verify.EngineChoice;
import org.railproof.verify.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "verify",
        abbreviateSynopsis = true,
        description = "Prove or refute the properties of a station or another system.")
final class VerifyCommand extends Subcommand {
    @Mixin
    FileArguments given = new FileArguments();

    @Mixin
    PropertyOptions properties = new PropertyOptions();

    @Mixin
    EngineOptions engines = new EngineOptions();

    @Mixin
    ReportOptions outputs = new ReportOptions();

    @Mixin
    ShardOptions shards = new ShardOptions();

    @Option(
            names = "--from-certificate",
            paramLabel = "FILE",
            description = "Start from the lemmas of an earlier certificate; each is proved again or discarded.")
    @Nullable
    Path earlierCertificate;

    @Option(names = "--fail-on-dead", description = "Fail if a route or relay can never do its work.")
    boolean failOnDead;

    @Option(names = "--no-vacuity", description = "Do not look for dead routes and relays.")
    boolean noVacuity;

    @Option(
            names = {"-v", "--verbose"},
            description = "List every property and warning, and every step of every trace.")
    boolean verbose;

    private final List<Path> files = new ArrayList<>();
    private final List<Path> inputs = new ArrayList<>();
    private final List<Batch.Refusal> refusals = new ArrayList<>();
    private ExitStatus status = ExitStatus.SUCCESS;

    /** A system, and the part of its time limit that reading took. */
    private record Job(Railproof system, Duration spent) {
        Model model() {
            return system.subject().model();
        }
    }

    @Override
    ExitStatus run() {
        if (noVacuity && (failOnDead || outputs.witnesses)) {
            throw usageError("--no-vacuity cannot go with --fail-on-dead or --witnesses");
        }
        FileArguments.Systems systems = given.systems();
        files.addAll(systems.files());
        if (isBatch() && outputs.needsOneSystem()) {
            throw usageError("--html, --vcd and --certificate need a single FILE");
        }
        inputs.addAll(files);
        inputs.addAll(systems.options().circuits());
        if (earlierCertificate != null) {
            inputs.add(earlierCertificate);
        }
        List<Job> jobs = load(systems.options());
        if (jobs.isEmpty() && !isBatch()) {
            return status;
        }
        outputs.claim(inputs);
        // A pattern may be meant for a file that is bad, or is in another shard.
        if (jobs.size() == files.size()) {
            properties.problem(jobs.stream().map(Job::model).toList()).ifPresent(problem -> {
                throw usageError(problem);
            });
        }
        Cancellation cancellation = Cancellation.onRequest();
        session().interruption().onRequest(cancellation::cancel);
        List<Report> reports =
                jobs.stream().map(job -> verify(job, cancellation)).toList();
        Batch batch = new Batch(reports, refusals);
        if (isBatch()) {
            present(batch);
        } else {
            present(reports.get(0));
        }
        write(
                outputs.junit,
                out -> JunitReport.write(out, batch, failOnDead ? Vacuity.Policy.FAIL : Vacuity.Policy.WARN));
        if (failOnDead
                && reports.stream().anyMatch(report -> !report.vacuity().dead().isEmpty())) {
            out().line(Style.BAD, "FAILED: something is dead, and --fail-on-dead is given.");
        }
        return status;
    }

    private boolean isBatch() {
        return files.size() > 1 || shards.shard != null;
    }

    /** All files come first, so that bad input and an output that would overwrite an input are noticed at once. */
    private List<Job> load(LoadOptions options) {
        List<Job> jobs = new ArrayList<>();
        for (Path file : shards.share(files)) {
            long start = System.nanoTime();
            try {
                Railproof system = Railproof.load(file, options);
                jobs.add(new Job(system, Duration.ofNanos(System.nanoTime() - start)));
                inputs.addAll(system.subject().sources());
            } catch (BadInputException bad) {
                status = status.and(Failures.report(bad, err()));
                refusals.add(new Batch.Refusal(file, String.valueOf(bad.getMessage())));
                bad.diagnostics().forEach(each -> inputs.add(each.position().file()));
            }
        }
        return jobs;
    }

    private Report verify(Job job, Cancellation cancellation) {
        Options options = engines.options().withProperties(properties.names(job.model()));
        if (earlierCertificate != null) {
            options = options.withSeeds(CertificateReader.candidates(earlierCertificate, job.model()));
        }
        // BMC proves nothing that could be empty.
        if (failOnDead || outputs.witnesses || (!noVacuity && engines.engine != EngineChoice.BMC)) {
            options = options.withActivities();
        }
        Report report;
        try (ProgressLine progress = new ProgressLine(session().err())) {
            report = job.system().verify(options, engines.limit(cancellation, job.spent()), progress);
        }
        status = status.and(statusOf(report));
        return report.withArguments(arguments());
    }

    private ExitStatus statusOf(Report report) {
        Vacuity vacuity = report.vacuity();
        if (report.overall() == Status.VIOLATED
                || (failOnDead && !vacuity.dead().isEmpty())) {
            return ExitStatus.FAILURE;
        }
        boolean undecided = report.overall() == Status.UNKNOWN
                || (failOnDead && vacuity.activities().count(Status.UNKNOWN) > 0);
        return undecided ? ExitStatus.UNDECIDED : ExitStatus.SUCCESS;
    }

    private void present(Report report) {
        text(report).print();
        write(
                outputs.json,
                out -> JsonReport.document(out, json -> JsonReport.write(json, report, outputs.witnesses())));
        write(
                outputs.certificate,
                out -> CertificateWriter.write(report.model(), report.outcome().certificate(), out));
        write(outputs.vcd, out -> VcdReport.write(out, report));
        write(outputs.html, out -> HtmlReport.write(report, out));
    }

    private void present(Batch batch) {
        if (verbose) {
            for (Report report : batch.reports()) {
                text(report).print();
                out().blank();
            }
        } else {
            TextReport.printRemarks(out(), batch);
        }
        batch.print(out());
        write(
                outputs.json,
                out -> JsonReport.document(out, json -> {
                    json.writeStartObject();
                    json.writeNumberField("format", JsonReport.FORMAT);
                    json.writeStringField("version", Version.current());
                    json.writeObjectFieldStart("options");
                    json.writeStringField("properties", String.join(" ", properties.globs));
                    json.writeStringField("engine", engines.engine.toString());
                    json.writeStringField("depth", Objects.toString(engines.depth, ""));
                    json.writeBooleanField("fail_on_dead", failOnDead);
                    json.writeBooleanField("no_vacuity", noVacuity);
                    json.writeEndObject();
                    shards.writeFields(json, files);
                    batch.writeFields(json, outputs.witnesses());
                    json.writeEndObject();
                }));
    }

    private TextReport text(Report report) {
        return new TextReport(
                out(),
                report,
                verbose ? TextReport.Detail.FULL : TextReport.Detail.SUMMARY,
                story -> TrackSketch.of(report.subject(), story.states()));
    }

    /** A file that cannot be written does not cost the user the others. */
    private void write(@Nullable Path path, OutputFile.Content<Writer> content) {
        try {
            if (path != null) {
                OutputFile.claim(path, inputs).writeText(content);
            }
        } catch (OutputException failure) {
            status = status.and(Failures.report(failure, err()));
        }
    }
}
