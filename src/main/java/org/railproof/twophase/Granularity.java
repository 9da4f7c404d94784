package org.railproof.twophase;

/** How a train's move and the sensor events that it causes are cut into steps. */
enum Granularity {
    /** A sensor event is a message in the node's queue, and the train waits for its return, as in the thesis. */
    EXACT,
    /** A move and its sensor events are one step, and a free node forgets its last route. */
    COMPACT
}
