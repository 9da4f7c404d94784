/** What all engines share: the board that they read their work from, and post their findings to. */
@NullMarked
package org.railproof.engine;

import org.jspecify.annotations.NullMarked;
