package org.railproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.railproof.load.LoadOptions;
import org.railproof.load.Loader;
import org.railproof.station.StationFile.UnsafeTable;
import org.railproof.subject.Subject;
import picocli.CommandLine.Option;

/** The options of every command that reads a system. */
final class InputOptions {
    @Option(
            names = "--circuits",
            paramLabel = "FILE",
            description = "Use these circuits instead of those that the station names. May be repeated.")
    List<Path> circuits = new ArrayList<>();

    @Option(
            names = "--allow-unsafe-table",
            description = "Accept a route table with a safety breach, such as a missing conflict, to see the accident"
                    + " that it allows.")
    boolean allowUnsafeTable;

    @Option(
            names = "--join",
            paramLabel = "FILE",
            description = "Join this RSL-SAL file to the RSL-SAL input. May be repeated.")
    List<Path> joined = new ArrayList<>();

    @Option(
            names = "--nat-bound",
            paramLabel = "N",
            converter = EngineOptions.Count.class,
            description = "Model the unbounded numbers of RSL-SAL up to N. No proof counts unless they stay there.")
    @Nullable
    Integer natBound;

    LoadOptions options() {
        return new LoadOptions(
                circuits,
                allowUnsafeTable ? UnsafeTable.ALLOW : UnsafeTable.REFUSE,
                joined,
                natBound == null ? OptionalInt.empty() : OptionalInt.of(natBound));
    }

    Subject load(Path file) {
        return Loader.load(file, options());
    }
}
