/** Where a Java program starts: load a file, choose properties, verify. */
@NullMarked
package org.railproof.api;

import org.jspecify.annotations.NullMarked;
