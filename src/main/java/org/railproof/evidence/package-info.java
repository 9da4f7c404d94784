/** The trusted core: replays traces and checks proofs. It shares no code with the engines. */
@NullMarked
package org.railproof.evidence;

import org.jspecify.annotations.NullMarked;
