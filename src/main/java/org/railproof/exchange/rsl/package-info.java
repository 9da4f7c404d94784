/** Reads transition systems and their assertions in RSL-SAL. */
@NullMarked
package org.railproof.exchange.rsl;

import org.jspecify.annotations.NullMarked;
