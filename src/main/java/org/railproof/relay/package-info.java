/** Turns a station's plan and relay circuits into a model, with railway words for its steps and violations. */
@NullMarked
package org.railproof.relay;

import org.jspecify.annotations.NullMarked;
