/** Writes a report as one self-contained page, on which counterexamples play. */
@NullMarked
package org.railproof.html;

import org.jspecify.annotations.NullMarked;
