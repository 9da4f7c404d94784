/** Reads the verdicts of SAL, and sets them beside ours. */
@NullMarked
package org.railproof.exchange.sal;

import org.jspecify.annotations.NullMarked;
