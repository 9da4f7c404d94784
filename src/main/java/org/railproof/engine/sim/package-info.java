/** Guided simulation of 64 runs at once, and the record of every state that they visit. */
@NullMarked
package org.railproof.engine.sim;

import org.jspecify.annotations.NullMarked;
