/** Fault campaigns, and the shards into which they and batches of stations are split. */
@NullMarked
package org.railproof.campaign;

import org.jspecify.annotations.NullMarked;
