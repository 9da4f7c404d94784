package org.railproof.design;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.station.EndPosition;

/** Where a route leads: all that a table's row needs beside what follows from the other rows. */
public record Walk(String id, String signal, List<String> path, Map<String, EndPosition> points) {
    public Walk {
        path = List.copyOf(path);
        points = Collections.unmodifiableMap(new LinkedHashMap<>(points));
    }
}
