/** The command line: a file for each command, and what they share. */
@NullMarked
package org.railproof.cli;

import org.jspecify.annotations.NullMarked;
