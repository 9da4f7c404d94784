package org.railproof.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.model.Trace;
import org.railproof.output.OutputFile;
import org.railproof.verify.Verdict;

/** The report for scripts, whose keys docs/reports.md lists. */
public final class JsonReport {
    public static final int FORMAT = 1;

    private final JsonGenerator json;
    private final Report report;

    /** Whether the activities' witnesses are written. A large station has thousands. */
    public enum Witnesses {
        OMITTED,
        INCLUDED
    }

    private JsonReport(JsonGenerator json, Report report) {
        this.json = json;
        this.report = report;
    }

    /** Writes one indented JSON document. */
    public static void document(Writer out, OutputFile.Content<JsonGenerator> content) throws IOException {
        JsonGenerator json = new JsonFactory().createGenerator(out);
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator("")
                        .withObjectEmptySeparator(""))
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter));
        content.writeTo(json);
        json.writeRaw('\n');
        json.flush();
    }

    /** Writes the report as one object. */
    public static void write(JsonGenerator json, Report report, Witnesses witnesses) throws IOException {
        new JsonReport(json, report).write(witnesses);
    }

    private void write(Witnesses witnesses) throws IOException {
        Vacuity vacuity = report.vacuity();
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("model", report.model().name());
        json.writeStringField("summary", report.subject().summary());
        json.writeStringField("verdict", report.overall().word());
        if (report.outcome().states().isPresent()) {
            json.writeNumberField("states", report.outcome().states().getAsLong());
        }
        properties(vacuity.emptiedBy());
        dead(vacuity.dead());
        activities(vacuity.activities(), witnesses);
        strings("findings", report.subject().findings());
        strings("warnings", report.subject().warnings());
        strings("assumptions", report.subject().assumptions());
        strings("notes", report.outcome().notes());
        audit(report.audit());
        json.writeEndObject();
    }

    private void properties(Map<String, List<String>> emptiedBy) throws IOException {
        json.writeArrayFieldStart("properties");
        for (Result result : report.all().results()) {
            json.writeStartObject();
            verdict(result);
            json.writeStringField("group", result.property().group());
            if (emptiedBy.containsKey(result.name())) {
                strings("emptied_by", emptiedBy.getOrDefault(result.name(), List.of()));
            }
            trace(result);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void dead(List<Vacuity.Dead> dead) throws IOException {
        json.writeArrayFieldStart("dead");
        for (Vacuity.Dead each : dead) {
            json.writeStartObject();
            json.writeStringField("subject", each.subject());
            strings("impossible", each.impossible().stream().map(Result::name).toList());
            strings("emptied", each.emptied());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void activities(Group activities, Witnesses witnesses) throws IOException {
        json.writeArrayFieldStart("activities");
        for (Result result : activities.results()) {
            json.writeStartObject();
            verdict(result);
            if (witnesses == Witnesses.INCLUDED) {
                trace(result);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void verdict(Result result) throws IOException {
        json.writeStringField("name", result.name());
        json.writeStringField("verdict", result.status().word());
        json.writeStringField("statement", result.property().statement());
        if (result.verdict() instanceof Verdict.Proved proved) {
            proof(proved.method(), proved.checkedBy());
        } else if (result.verdict() instanceof Verdict.Unreachable unreachable) {
            proof(unreachable.method(), unreachable.checkedBy());
        } else if (result.verdict() instanceof Verdict.Unknown unknown) {
            json.writeStringField("reason", unknown.reason());
        }
    }

    private void proof(String method, String checkedBy) throws IOException {
        json.writeStringField("method", method);
        json.writeStringField("checked_by", checkedBy);
    }

    private void trace(Result result) throws IOException {
        Optional<Trace> trace = result.trace();
        if (trace.isPresent()) {
            json.writeFieldName("trace");
            JsonTrace.write(json, report.subject(), result);
        }
    }

    private void audit(Audit audit) throws IOException {
        json.writeObjectFieldStart("audit");
        json.writeStringField("version", audit.version());
        json.writeArrayFieldStart("inputs");
        for (Audit.Input input : audit.inputs()) {
            json.writeStartObject();
            json.writeStringField("file", input.file().toString());
            json.writeStringField("sha256", input.sha256());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeStringField("engine", audit.engine());
        json.writeStringField("solver", report.outcome().solver());
        strings("arguments", audit.arguments());
        json.writeStringField("started", audit.started().toString());
        json.writeNumberField("seconds", audit.elapsed().toMillis() / 1000.0);
        json.writeEndObject();
    }

    private void strings(String key, List<String> values) throws IOException {
        json.writeArrayFieldStart(key);
        for (String value : values) {
            json.writeString(value);
        }
        json.writeEndArray();
    }
}
