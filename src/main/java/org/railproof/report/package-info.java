/** Presents the outcome of a verification: as text, JSON, JUnit XML and waveforms. */
@NullMarked
package org.railproof.report;

import org.jspecify.annotations.NullMarked;
