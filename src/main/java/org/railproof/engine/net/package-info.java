/** A Boolean model as flat arrays of gates and rules, for the loops that must not allocate. */
@NullMarked
package org.railproof.engine.net;

import org.jspecify.annotations.NullMarked;
