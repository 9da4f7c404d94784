/** The one form that every system is turned into, and its plain interpreter. Depends on nothing. */
@NullMarked
package org.railproof.model;

import org.jspecify.annotations.NullMarked;
