package org.railproof.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Model;
import org.railproof.model.Trace;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.subject.Subject;

/** A trace in JSON, with all that its replay needs. */
public final class JsonTrace {
    private JsonTrace() {}

    /** Writes the trace of a violated property or reached goal as one object. */
    public static void write(JsonGenerator json, Subject subject, Result result) throws IOException {
        Trace trace = result.trace().orElseThrow();
        Story story = Story.of(subject, result.property(), trace);
        Model model = subject.model();
        json.writeStartObject();
        json.writeBooleanField("shortest", result.isShortest());
        json.writeStringField("explanation", story.explanation());
        values(json, "initial", chosenAtStart(model, trace), model.variables());
        json.writeArrayFieldStart("steps");
        for (Story.Line line : story.lines()) {
            json.writeStartObject();
            json.writeStringField("rule", line.step().rule().name());
            json.writeStringField("text", line.text());
            values(json, "inputs", line.step().inputs(), model.inputs());
            json.writeEndObject();
        }
        json.writeEndArray();
        values(json, "final_inputs", trace.finalInputs(), model.inputs());
        if (trace.loop().isPresent()) {
            json.writeNumberField("loop", trace.loop().getAsInt());
        }
        json.writeEndObject();
    }

    /** The initial values that the model leaves open. */
    private static Map<Variable, Integer> chosenAtStart(Model model, Trace trace) {
        Map<Variable, Integer> chosen = new LinkedHashMap<>();
        for (Variable variable : model.variables()) {
            if (!variable.isInput() && !model.initialValues().containsKey(variable)) {
                chosen.put(variable, trace.initial().get(variable));
            }
        }
        return chosen;
    }

    private static void values(JsonGenerator json, String key, Map<Variable, Integer> values, List<Variable> order)
            throws IOException {
        if (values.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart(key);
        for (Variable variable : order) {
            Integer value = values.get(variable);
            if (value == null) {
                continue;
            }
            if (variable.isBool()) {
                json.writeBooleanField(variable.name(), value != 0);
            } else if (variable.type() instanceof Type.Range) {
                json.writeNumberField(variable.name(), value);
            } else {
                json.writeStringField(variable.name(), variable.type().format(value));
            }
        }
        json.writeEndObject();
    }
}
