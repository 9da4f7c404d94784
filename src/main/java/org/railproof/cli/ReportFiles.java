package org.railproof.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railproof.certificate.CertificateWriter;
import org.railproof.html.HtmlReport;
import org.railproof.output.OutputException;
import org.railproof.output.OutputFile;
import org.railproof.output.Terminal;
import org.railproof.report.Batch;
import org.railproof.report.JsonReport;
import org.railproof.report.JunitReport;
import org.railproof.report.Report;
import org.railproof.report.Status;
import org.railproof.report.Vacuity;
import org.railproof.report.VcdReport;

/** Writes the files that {@code verify} was asked for. One that cannot be written does not cost the user the others. */
final class ReportFiles {
    private final ReportOptions wanted;
    private final List<Path> inputs;
    private final Terminal err;
    private ExitStatus status = ExitStatus.SUCCESS;

    /** Checks at once that each file can be written, and is neither an input nor another of them. */
    ReportFiles(ReportOptions wanted, List<Path> inputs, Terminal err) {
        this.wanted = wanted;
        this.inputs = inputs;
        this.err = err;
        List<Path> paths = Stream.of(wanted.json, wanted.html, wanted.junit, wanted.vcd, wanted.certificate)
                .filter(Objects::nonNull)
                .toList();
        Outputs.claimAll(paths, inputs);
    }

    ExitStatus status() {
        return status;
    }

    void write(Report report) {
        json(json -> JsonReport.write(json, report, wanted.witnesses()));
        certificate(report);
        save(wanted.vcd, out -> VcdReport.write(out, report));
        save(wanted.html, out -> HtmlReport.write(report, out));
    }

    /** The heading writes the keys that say what was asked for. */
    void write(Batch batch, OutputFile.Content<JsonGenerator> heading) {
        json(json -> {
            json.writeStartObject();
            json.writeNumberField("format", JsonReport.FORMAT);
            heading.writeTo(json);
            batch.writeFields(json, wanted.witnesses());
            json.writeEndObject();
        });
    }

    void junit(Batch batch, Vacuity.Policy policy) {
        save(wanted.junit, out -> JunitReport.write(out, batch, policy));
    }

    private void json(OutputFile.Content<JsonGenerator> content) {
        save(wanted.json, out -> JsonReport.document(out, content));
    }

    /** A run that was cut short must not cost the user a proof that took hours. */
    private void certificate(Report report) {
        Path path = wanted.certificate;
        if (path != null && path.toFile().length() > 0 && report.all().count(Status.UNKNOWN) > 0) {
            err.line("railproof: the earlier " + path + " is kept, because this run leaves properties undecided");
        } else {
            save(
                    path,
                    out -> CertificateWriter.write(
                            report.model(), report.outcome().certificate(), out));
        }
    }

    private void save(@Nullable Path path, OutputFile.Content<Writer> content) {
        try {
            if (path != null) {
                OutputFile.claim(path, inputs).writeText(content);
            }
        } catch (OutputException failure) {
            status = Failures.report(failure, err);
        }
    }
}
