package org.railproof.engine.ic3;

import java.util.Optional;

/**
 * States that lead to a target, and must be shown unreachable.
 *
 * @param cube state literals, in order
 * @param choices literals of the inputs and the rule's number. Under them every state of the cube goes to the
 *     successor's cube, or hits the target if there is no successor
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too many to box.
record Obligation(int[] cube, int[] choices, Optional<Obligation> successor) {}
