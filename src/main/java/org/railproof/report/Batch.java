package org.railproof.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.railproof.output.Table;
import org.railproof.output.Terminal;
import org.railproof.output.Text;

/** What one run over several files found. */
public record Batch(List<Report> reports, List<Refusal> refusals) {

    /** A file that could not be read, with its diagnostics, one a line. */
    public record Refusal(Path file, String message) {}

    /** One table, with a row for each file. */
    public void print(Terminal out) {
        Table table = new Table(List.of("File", "Proved", "Violated", "Unknown", "Goals reached", "Dead", "Verdict"));
        for (Report report : reports) {
            Group all = report.all();
            int goals = all.count(Status.REACHABLE) + all.count(Status.UNREACHABLE);
            table.add(
                    TextReport.style(report.overall()),
                    List.of(
                            report.subject().sources().get(0).toString(),
                            Text.number(all.count(Status.PROVED)),
                            Text.number(all.count(Status.VIOLATED)),
                            Text.number(all.count(Status.UNKNOWN)),
                            goals == 0 ? "-" : all.count(Status.REACHABLE) + "/" + goals,
                            Text.number(report.vacuity().dead().size()),
                            report.overall().word()));
        }
        for (Refusal refusal : refusals) {
            table.add(Terminal.Style.BAD, List.of(refusal.file().toString(), "-", "-", "-", "-", "-", "bad input"));
        }
        table.print(out);
    }

    /** Writes the keys {@code reports} and {@code errors} into an open object. */
    public void writeFields(JsonGenerator json, JsonReport.Witnesses witnesses) throws IOException {
        json.writeArrayFieldStart("reports");
        for (Report report : reports) {
            JsonReport.write(json, report, witnesses);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("errors");
        for (Refusal refusal : refusals) {
            json.writeStartObject();
            json.writeStringField("file", refusal.file().toString());
            json.writeStringField("message", refusal.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
