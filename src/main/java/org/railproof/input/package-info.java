/** The one place that reads files: decoding, limits, positions, diagnostics and a typed view of YAML. */
@NullMarked
package org.railproof.input;

import org.jspecify.annotations.NullMarked;
