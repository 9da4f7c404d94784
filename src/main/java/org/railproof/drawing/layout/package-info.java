/** Places a station's track work on horizontal lanes joined by diagonals, in the units of any medium. */
@NullMarked
package org.railproof.drawing.layout;

import org.jspecify.annotations.NullMarked;
