package org.railproof.station;

/**
 * A signal that governs the move from a section or line into its neighbour.
 *
 * @param green the lamp relay for proceed
 * @param red the lamp relay for stop
 */
public record Signal(String id, String from, String to, String green, String red) {}
