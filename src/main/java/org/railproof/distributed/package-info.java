/** What the generators of the two distributed interlockings have in common. */
@NullMarked
package org.railproof.distributed;

import org.jspecify.annotations.NullMarked;
