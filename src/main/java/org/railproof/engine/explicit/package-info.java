/** Breadth-first search of the reachable states: the oracle for the other engines, and the baseline. */
@NullMarked
package org.railproof.engine.explicit;

import org.jspecify.annotations.NullMarked;
