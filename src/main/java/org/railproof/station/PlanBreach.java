package org.railproof.station;

/** A rule of well-formedness that a plan breaks. The message names the ids concerned. */
public record PlanBreach(Place place, Severity severity, String message) {

    /** What follows from a breach. */
    public enum Severity {
        /** The plan has no meaning. */
        ERROR,
        /** The table allows an accident. It still has a model, in which the accident can be found. */
        UNSAFE,
        /** Allowed, but suspect. */
        WARNING
    }
}
