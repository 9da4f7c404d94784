package org.railproof.verify;

import org.railproof.model.Trace;

/** What is known of one property. All evidence in a verdict has passed its check. */
public sealed interface Verdict {

    /**
     * The property holds.
     *
     * @param method the engine that found the proof
     * @param checkedBy what confirmed it
     */
    record Proved(String method, String checkedBy) implements Verdict {}

    /** The trace violates the property; {@code shortest} only when it is proved that no trace has fewer steps. */
    record Violated(Trace trace, boolean shortest) implements Verdict {}

    /** The trace reaches the goal. */
    record Reachable(Trace trace, boolean shortest) implements Verdict {}

    /** No run reaches the goal. */
    record Unreachable(String method, String checkedBy) implements Verdict {}

    /** Undecided, for a reason in plain words: "the time ran out". */
    record Unknown(String reason) implements Verdict {}
}
