/** The interlocking in which track elements reserve a route by two-phase commit (Nielsen, 2016). */
@NullMarked
package org.railproof.twophase;

import org.jspecify.annotations.NullMarked;
