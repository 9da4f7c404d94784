package org.railproof.twophase;

/** A deliberate error in the protocol, to show what a rule is needed for. */
enum Flaw {
    FREE_IGNORES_SENSOR,
    RESERVED_ACCEPTS_REQUEST,
    RESERVED_DROPS_REQUEST,
    NO_TAKEN_AS_OK,
    AGREES_BEFORE_SWITCHING,
    SWITCHING_ACCEPTS_TRAIN,
    POINT_DOES_NOT_MOVE,
    SENSOR_NOT_RECORDED,
    NO_RELEASE,
    FAILURE_TOLD_BACKWARDS_ONLY
}
