package org.railproof.controlbox;

/** A deliberate error in the protocol, to show what a guard or an effect is needed for. */
enum Flaw {
    ENTER_IGNORES_FAR_BOX,
    ENTER_IGNORES_NEAR_BOX,
    ENTER_IGNORES_LOCK,
    LOCK_IGNORES_FAR_BOX,
    LOCK_DOES_NOT_SWITCH,
    BOX_IGNORES_OWNER,
    BOX_ALWAYS_LOCKS,
    REFUSAL_TAKEN_AS_GRANT,
    CLEAR_KEEPS_OWNER
}
