/** A station's plan, its track layout and route table: the records, their files and their well-formedness. */
@NullMarked
package org.railproof.station;

import org.jspecify.annotations.NullMarked;
