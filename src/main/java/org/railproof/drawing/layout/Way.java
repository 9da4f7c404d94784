package org.railproof.drawing.layout;

import java.util.List;
import org.railproof.station.Passage;

/**
 * Whose rails a stretch of track is.
 *
 * @param owner a section or a line
 * @param passages the section's passages that run over it; none on a line or before a buffer stop
 */
public record Way(String owner, List<Passage> passages) {}
