package org.railproof.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.railproof.api.Railproof;
import org.railproof.certificate.CertificateReader;
import org.railproof.drawing.TrackSketch;
import org.railproof.input.BadInputException;
import org.railproof.model.Model;
import org.railproof.output.Terminal.Style;
import org.railproof.report.Batch;
import org.railproof.report.Report;
import org.railproof.report.TextReport;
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
    VacuityOptions vacuity = new VacuityOptions();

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

    @Option(
            names = {"-v", "--verbose"},
            description = "List every property and warning, and every step of every trace.")
    boolean verbose;

    private final List<Path> inputs = new ArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final List<Batch.Refusal> refusals = new ArrayList<>();

    /** A system, and the part of its time limit that reading took. */
    private record Job(Railproof system, Duration spent) {
        Model model() {
            return system.subject().model();
        }
    }

    @Override
    ExitStatus run() {
        FileArguments.Systems systems = given.systems();
        boolean several = systems.files().size() > 1 || shards.shard != null;
        if (several && outputs.needsOneSystem()) {
            throw usageError("--html, --vcd and --certificate need a single FILE");
        }
        if (vacuity.skipped && (vacuity.failOnDead || outputs.witnesses)) {
            throw usageError("--no-vacuity cannot go with --fail-on-dead or --witnesses");
        }
        load(systems);
        if (jobs.isEmpty() && !several) {
            return ExitStatus.BAD_INPUT;
        }
        ReportFiles files = new ReportFiles(outputs, inputs, err());
        checkSelection(systems.files());
        Batch batch = new Batch(verifyAll(), refusals);
        if (several) {
            print(batch);
            files.write(batch, json -> describeBatch(json, systems.files()));
        } else {
            print(batch.reports().get(0));
            files.write(batch.reports().get(0));
        }
        files.junit(batch, vacuity.policy());
        return conclude(batch).and(files.status());
    }

    /** All files come first, so that bad input and an output that would overwrite an input are noticed at once. */
    private void load(FileArguments.Systems systems) {
        inputs.addAll(systems.files());
        inputs.addAll(systems.options().circuits());
        Optional.ofNullable(earlierCertificate).ifPresent(inputs::add);
        for (Path file : shards.share(systems.files())) {
            long start = System.nanoTime();
            try {
                Railproof system = Railproof.load(file, systems.options());
                jobs.add(new Job(system, Duration.ofNanos(System.nanoTime() - start)));
                inputs.addAll(system.subject().sources());
            } catch (BadInputException bad) {
                Failures.report(bad, err());
                refusals.add(new Batch.Refusal(file, String.valueOf(bad.getMessage())));
                bad.diagnostics().forEach(each -> inputs.add(each.position().file()));
            }
        }
    }

    private void checkSelection(List<Path> files) {
        properties.problem(jobs.stream().map(Job::model).toList()).ifPresent(problem -> {
            if (jobs.size() == files.size()) {
                throw usageError(problem);
            }
            // The pattern may be meant for a file that is bad, or is in another shard.
            err().line(Style.WARNING, "warning: in the files that were read, " + problem);
        });
    }

    private List<Report> verifyAll() {
        Cancellation cancellation = Cancellation.onRequest();
        session().interruption().onRequest(cancellation::cancel);
        List<Report> reports = new ArrayList<>();
        for (Job job : jobs) {
            try (ProgressLine progress = new ProgressLine(session().err())) {
                Cancellation limited = engines.limit(cancellation, job.spent());
                reports.add(job.system()
                        .verify(options(job.model()), limited, progress)
                        .withArguments(arguments()));
            }
        }
        return reports;
    }

    private Options options(Model model) {
        Options options = engines.options().withProperties(properties.names(model));
        if (earlierCertificate != null) {
            options = options.withSeeds(CertificateReader.candidates(earlierCertificate, model));
        }
        // BMC proves nothing that could be empty.
        boolean byDefault = !vacuity.skipped && engines.engine != EngineChoice.BMC;
        return (byDefault || vacuity.failOnDead || outputs.witnesses) ? options.withActivities() : options;
    }

    private void print(Report report) {
        TextReport.Detail detail = verbose ? TextReport.Detail.FULL : TextReport.Detail.SUMMARY;
        new TextReport(out(), report, detail, story -> TrackSketch.of(report.subject(), story.states())).print();
    }

    private void print(Batch batch) {
        if (verbose) {
            for (Report report : batch.reports()) {
                print(report);
                out().blank();
            }
        } else {
            TextReport.printRemarks(out(), batch);
        }
        batch.print(out());
    }

    /** All that bears on the verdicts, by which {@code merge} tells a foreign shard. */
    private void describeBatch(JsonGenerator json, List<Path> files) throws IOException {
        json.writeStringField("version", Version.current());
        json.writeObjectFieldStart("options");
        json.writeStringField("properties", String.join(" ", properties.globs));
        json.writeStringField("engine", engines.engine.toString());
        json.writeStringField("depth", Objects.toString(engines.depth, ""));
        json.writeBooleanField("fail_on_dead", vacuity.failOnDead);
        json.writeBooleanField("no_vacuity", vacuity.skipped);
        json.writeEndObject();
        shards.writeFields(json, files);
    }

    private ExitStatus conclude(Batch batch) {
        ExitStatus status = refusals.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
        ExitStatus ofVacuity = ExitStatus.SUCCESS;
        for (Report report : batch.reports()) {
            ofVacuity = ofVacuity.and(vacuity.statusOf(report.vacuity()));
            status = status.and(
                    switch (report.overall()) {
                        case VIOLATED -> ExitStatus.FAILURE;
                        case UNKNOWN -> ExitStatus.UNDECIDED;
                        case PROVED, REACHABLE, UNREACHABLE -> ExitStatus.SUCCESS;
                    });
        }
        if (ofVacuity == ExitStatus.FAILURE) {
            out().line(Style.BAD, "FAILED: something is dead, and --fail-on-dead is given.");
        } else if (ofVacuity == ExitStatus.UNDECIDED) {
            out().line(Style.WARNING, "UNKNOWN: something may be dead, and --fail-on-dead is given.");
        }
        return status.and(ofVacuity);
    }
}
