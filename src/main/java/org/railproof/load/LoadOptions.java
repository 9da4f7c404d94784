package org.railproof.load;

import java.nio.file.Path;
import java.util.List;
import org.railproof.station.StationFile.UnsafeTable;

/**
 * What a user may change about the reading of a file.
 *
 * @param circuits files that replace the circuits that a station names; empty to keep those
 * @param joined further RSL-SAL files of the same system
 */
public record LoadOptions(List<Path> circuits, UnsafeTable unsafeTable, List<Path> joined) {
    public static final LoadOptions DEFAULTS = new LoadOptions(List.of(), UnsafeTable.REFUSE, List.of());

    public LoadOptions {
        circuits = List.copyOf(circuits);
        joined = List.copyOf(joined);
    }
}
