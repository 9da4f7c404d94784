/** The one place that writes files, and what keeps users' text harmless on a terminal. */
@NullMarked
package org.railproof.output;

import org.jspecify.annotations.NullMarked;
