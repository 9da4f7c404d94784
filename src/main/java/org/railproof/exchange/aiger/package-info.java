/** Reads AIGER models. */
@NullMarked
package org.railproof.exchange.aiger;

import org.jspecify.annotations.NullMarked;
