package org.railproof.load;

import java.nio.file.Path;
import java.util.List;

/**
 * What a user may change about the reading of a file.
 *
 * @param circuits files that replace the circuits that a station names; empty to keep those
 * @param joined further RSL-SAL files of the same system
 */
public record LoadOptions(List<Path> circuits, Table table, List<Path> joined) {
    public static final LoadOptions DEFAULTS = new LoadOptions(List.of(), Table.MUST_BE_SAFE, List.of());

    /** Whether a safety breach in a route table, such as a missing conflict, stops the reading. */
    public enum Table {
        MUST_BE_SAFE,
        MAY_BE_UNSAFE
    }

    public LoadOptions {
        circuits = List.copyOf(circuits);
        joined = List.copyOf(joined);
    }
}
