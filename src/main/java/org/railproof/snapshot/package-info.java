/** Turns a station's topology into a model without steps, to judge one snapshot of it or to reason about them all. */
@NullMarked
package org.railproof.snapshot;

import org.jspecify.annotations.NullMarked;
