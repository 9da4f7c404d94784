/** Wires standard circuits from a plan's route table. */
@NullMarked
package org.railproof.wiring;

import org.jspecify.annotations.NullMarked;
