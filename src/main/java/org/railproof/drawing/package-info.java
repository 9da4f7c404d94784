/** Draws a station as a signalling plan, in SVG or in text, with what is on it in a state of its model. */
@NullMarked
package org.railproof.drawing;

import org.jspecify.annotations.NullMarked;
