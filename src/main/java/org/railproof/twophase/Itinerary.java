package org.railproof.twophase;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A route as a file states it, before it is checked.
 *
 * @param direction {@code UP} or {@code DOWN}; it follows from the layout where it is not stated
 * @param lies the stated positions of points; the others follow from the layout
 */
record Itinerary(List<String> elements, Optional<Element.Side> direction, Map<String, Lie> lies) {}
