/** Lowers a model to Boolean variables, and lifts formulas and traces back. */
@NullMarked
package org.railproof.bits;

import org.jspecify.annotations.NullMarked;
