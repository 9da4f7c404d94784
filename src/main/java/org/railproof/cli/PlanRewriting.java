package org.railproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.FileKind;
import org.railproof.input.Source;
import org.railproof.station.StationFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads a station's plan, without its circuits, and writes a file made from it. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class PlanRewriting extends Subcommand {
    @Parameters(paramLabel = "STATION", description = "A station file.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file instead of standard output.")
    @Nullable
    Path output;

    final StationFile read(StationFile.UnsafeTable unsafe, Diagnostics diagnostics) {
        StationFile station = StationFile.read(Source.read(file), unsafe, diagnostics);
        diagnostics.throwIfErrors();
        return station;
    }

    /** The station's own circuits are kept safe like its other files. It replaces only an input of these kinds. */
    final void write(StationFile station, String text, FileKind... kinds) {
        if (output == null) {
            rawOut().print(text);
            rawOut().flush();
            return;
        }
        List<Path> kept = new ArrayList<>(station.sources());
        for (StationFile.Reference circuits : station.circuits()) {
            try {
                kept.add(circuits.read().path());
            } catch (BadInputException missing) {
                // A station may name the circuits that are about to be written.
            }
        }
        Outputs.claim(output, kept, kinds).write(text);
        err().line("wrote " + output);
    }
}
