/** Runs Railproof and its peers side by side as whole processes, and writes the results. */
@NullMarked
package org.railproof.bench;

import org.jspecify.annotations.NullMarked;
