/** The formats of other tools: a package for each that is read, and one for the exports. */
@NullMarked
package org.railproof.exchange;

import org.jspecify.annotations.NullMarked;
