/** Runs the engines on a model, and turns what they find into verdicts once the evidence is checked. */
@NullMarked
package org.railproof.verify;

import org.jspecify.annotations.NullMarked;
