/** Writes a model in the formats of other tools. */
@NullMarked
package org.railproof.exchange.export;

import org.jspecify.annotations.NullMarked;
