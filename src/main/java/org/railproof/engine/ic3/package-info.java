/** IC3, for all safety properties together. */
@NullMarked
package org.railproof.engine.ic3;

import org.jspecify.annotations.NullMarked;
