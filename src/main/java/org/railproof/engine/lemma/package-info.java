/** Proves large models by guessing small lemmas from simulation, and checking each against single rules. */
@NullMarked
package org.railproof.engine.lemma;

import org.jspecify.annotations.NullMarked;
