package org.railproof.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.railproof.drawing.PlanDrawing;
import org.railproof.input.Source;
import org.railproof.output.OutputFile;
import org.railproof.station.StationFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "draw", description = "Draw a station's track plan as SVG.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class DrawCommand extends Subcommand {
    @Parameters(paramLabel = "STATION", description = "A station file. It needs neither routes nor circuits.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write here instead of to standard output.")
    Optional<Path> output = Optional.empty();

    @Override
    ExitStatus run() {
        StationFile station = StationFile.read(Source.read(file), StationFile.UnsafeTable.ALLOW);
        Optional<OutputFile> target = output.map(path -> OutputFile.claim(path, station.sources()));
        String svg = new PlanDrawing(station.plan()).svg();
        target.ifPresentOrElse(it -> it.write(svg), () -> rawOut().print(svg));
        return ExitStatus.SUCCESS;
    }
}
