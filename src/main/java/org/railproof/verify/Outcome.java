package org.railproof.verify;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.railproof.evidence.Certificate;

/**
 * The result of one verification.
 *
 * @param verdicts for each selected property, by name, in the model's order
 * @param activities for each activity's goal, by name; empty when they were not asked for
 * @param certificate the checked proofs behind the verdicts
 * @param states the reachable states without monitors, when the explicit engine was chosen and finished
 * @param solver the solver that the engines used
 * @param notes what the user should know of the run, such as a solver that could not be loaded
 */
public record Outcome(
        Map<String, Verdict> verdicts,
        Map<String, Verdict> activities,
        Certificate certificate,
        OptionalLong states,
        String solver,
        List<String> notes) {}
