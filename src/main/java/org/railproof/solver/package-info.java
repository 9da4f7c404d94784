/** One narrow interface to incremental solvers, with a built-in one, Sat4j and Z3 behind it. */
@NullMarked
package org.railproof.solver;

import org.jspecify.annotations.NullMarked;
