/** Designs plans: derives a route table from a layout, and lays out the line and yard families. */
@NullMarked
package org.railproof.design;

import org.jspecify.annotations.NullMarked;
