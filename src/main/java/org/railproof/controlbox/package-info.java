/** The interlocking in which trains reserve segments and lock points at control boxes (Geisler and Haxthausen, 2020). */
@NullMarked
package org.railproof.controlbox;

import org.jspecify.annotations.NullMarked;
