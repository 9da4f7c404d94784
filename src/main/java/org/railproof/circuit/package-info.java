/** Relay circuits: their records, their file format, and their rules and properties in a model. */
@NullMarked
package org.railproof.circuit;

import org.jspecify.annotations.NullMarked;
