/** The engines that unroll the model step by step: bounded model checking and k-induction. */
@NullMarked
package org.railproof.engine.bmc;

import org.jspecify.annotations.NullMarked;
