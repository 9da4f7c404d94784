package org.railproof.load;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.railproof.station.StationFile.UnsafeTable;

/**
 * What a user may change about the reading of a file.
 *
 * @param circuits files that replace the circuits that a station names; empty to keep those
 * @param joined further RSL-SAL files of the same system
 * @param natBound how far to model the unbounded numbers of RSL-SAL; empty to leave the choice
 */
public record LoadOptions(List<Path> circuits, UnsafeTable unsafeTable, List<Path> joined, OptionalInt natBound) {
    public static final LoadOptions DEFAULTS =
            new LoadOptions(List.of(), UnsafeTable.REFUSE, List.of(), OptionalInt.empty());

    public LoadOptions {
        circuits = List.copyOf(circuits);
        joined = List.copyOf(joined);
    }
}
