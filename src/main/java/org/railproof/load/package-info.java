/** Tells the kind of a file from its content, and hands it to that kind's reader. */
@NullMarked
package org.railproof.load;

import org.jspecify.annotations.NullMarked;
