package org.railproof.certificate;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.railproof.evidence.Replayer;
import org.railproof.model.Claim;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** A verdict of a JSON report that rests on a trace. */
public final class StoredTrace {
    private final JsonFile file;
    private final JsonNode verdict;

    private StoredTrace(JsonFile file, JsonNode verdict) {
        this.file = file;
        this.verdict = verdict;
    }

    /** Those of one report, or of one fault of a campaign. A report may leave out the witnesses of its activities. */
    public static List<StoredTrace> in(JsonFile file, JsonNode report) {
        List<StoredTrace> traces = new ArrayList<>();
        for (JsonNode verdict : file.list(report, "properties")) {
            if (verdict.has("trace") || List.of("violated", "reachable").contains(file.text(verdict, "verdict"))) {
                traces.add(new StoredTrace(file, verdict));
            }
        }
        for (JsonNode verdict : report.path("activities")) {
            if (verdict.has("trace")) {
                traces.add(new StoredTrace(file, verdict));
            }
        }
        return traces;
    }

    /**
     * The property and the trace in the model's terms, yet to be replayed.
     *
     * @throws MismatchException if they speak of what the model does not have
     */
    public Replayer.Witness witness(Model model) {
        Property property = model.property(name()).orElseThrow(() -> mismatch("is for no property of the model"));
        String shown = property.claim() instanceof Claim.Goal ? "reachable" : "violated";
        if (!file.text(verdict, "verdict").equals(shown)) {
            throw mismatch("could only show the verdict '" + shown + "'");
        }
        JsonNode trace = verdict.path("trace");
        if (!trace.isObject()) {
            throw mismatch("is missing");
        }
        List<Trace.Step> steps = new ArrayList<>();
        for (JsonNode step : file.list(trace, "steps")) {
            String name = file.text(step, "rule");
            Rule rule = model.rule(name)
                    .orElseThrow(() -> mismatch("fails at step " + (steps.size() + 1) + ": there is no rule " + name));
            steps.add(new Trace.Step(rule, values(model, step.path("inputs"))));
        }
        OptionalInt loop = trace.has("loop") ? OptionalInt.of(file.integer(trace, "loop")) : OptionalInt.empty();
        return new Replayer.Witness(
                property, new Trace(initial(model, trace), steps, values(model, trace.path("final_inputs")), loop));
    }

    private String name() {
        return file.text(verdict, "name");
    }

    private State initial(Model model, JsonNode trace) {
        Map<Variable, Integer> chosen = values(model, trace.path("initial"));
        return State.of(model, variable -> {
            Integer value = chosen.getOrDefault(variable, model.initialValues().get(variable));
            if (value == null) {
                throw mismatch("gives " + variable.name() + " no initial value");
            }
            return value;
        });
    }

    private Map<Variable, Integer> values(Model model, JsonNode object) {
        Map<Variable, Integer> values = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            Variable variable = model.variable(entry.getKey())
                    .orElseThrow(() -> mismatch("sets " + entry.getKey() + ", which is no variable of the model"));
            values.put(variable, value(variable, entry.getValue()));
        }
        return values;
    }

    private int value(Variable variable, JsonNode value) {
        Type type = variable.type();
        if (variable.isBool() && value.isBoolean()) {
            return value.booleanValue() ? 1 : 0;
        }
        if (type instanceof Type.Range && value.isInt() && type.contains(value.intValue())) {
            return value.intValue();
        }
        if (type instanceof Type.Enumeration labels && labels.labels().contains(value.asText())) {
            return labels.valueOf(value.asText());
        }
        throw mismatch("sets " + variable.name() + " to " + value + ", which is outside its type");
    }

    private MismatchException mismatch(String cause) {
        return new MismatchException(file.position(), "the trace for " + name() + " " + cause);
    }
}
