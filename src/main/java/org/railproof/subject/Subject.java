package org.railproof.subject;

import java.nio.file.Path;
import java.util.List;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.model.Trace;

/** A system that is ready to be verified. Each kind of input implements this, and reports need nothing else. */
public interface Subject {

    Model model();

    /** Every file that was read, the named one first. */
    List<Path> sources();

    /** One line on its kind and size: "relay station: 6 sections, 8 routes, 48 relays". */
    String summary();

    /** What the model takes for granted, a sentence each. Every report lists them. */
    List<String> assumptions();

    /** What is allowed but suspect, or limits the meaning of the verdicts; with file and line where there is one. */
    default List<String> warnings() {
        return List.of();
    }

    /** What the input itself shows, whatever the verdicts, a sentence each: the area of each train of a snapshot. */
    default List<String> findings() {
        return List.of();
    }

    /** One step in the system's own words. */
    default String tell(Trace.Step step, State before, State after) {
        return step.rule().description();
    }

    /**
     * Which part of the property fails at the end of a counterexample, in the system's own words.
     *
     * @param states the states along the trace, the initial one first
     */
    default String explain(Property property, List<State> states) {
        return "This does not hold: " + property.statement();
    }
}
