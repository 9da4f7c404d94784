/** Linear temporal logic, and its translation into the model's claims and monitors. */
@NullMarked
package org.railproof.ltl;

import org.jspecify.annotations.NullMarked;
