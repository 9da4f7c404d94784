package org.railproof.report;

import java.util.ArrayList;
import java.util.List;
import org.railproof.model.Interpreter;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.subject.Subject;

/**
 * A trace in the system's own words.
 *
 * @param states the initial one first; each holds the inputs of the step that leaves it, the last the final inputs
 * @param explanation what fails, or is reached, at the end
 */
public record Story(Trace trace, List<State> states, List<Line> lines, String explanation) {

    /** One step. The first has number 1, and leads to the state at that index. */
    public record Line(int number, Trace.Step step, String text) {}

    public static Story of(Subject subject, Property property, Trace trace) {
        List<State> states = new ArrayList<>(new Interpreter(subject.model()).states(trace));
        List<Line> lines = new ArrayList<>();
        for (Trace.Step step : trace.steps()) {
            int index = lines.size();
            states.set(index, states.get(index).with(step.inputs()));
            lines.add(new Line(index + 1, step, subject.tell(step, states.get(index), states.get(index + 1))));
        }
        states.set(trace.length(), states.get(trace.length()).with(trace.finalInputs()));
        return new Story(trace, states, lines, subject.explain(property, states));
    }

    /** The lines in runs: an event with the reactions to it. The first step and a loop's first step start runs too. */
    public List<List<Line>> episodes() {
        List<List<Line>> episodes = new ArrayList<>();
        for (Line line : lines) {
            if (episodes.isEmpty() || line.step().rule().kind() == Rule.Kind.EVENT || startsLoop(line)) {
                episodes.add(new ArrayList<>());
            }
            episodes.get(episodes.size() - 1).add(line);
        }
        return episodes;
    }

    public boolean startsLoop(Line line) {
        return trace.loop().orElse(-1) == line.number() - 1;
    }
}
