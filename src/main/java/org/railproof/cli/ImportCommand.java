package org.railproof.cli;

import java.nio.file.Path;
import java.util.List;
import org.railproof.importer.Imported;
import org.railproof.input.FileKind;
import org.railproof.input.Source;
import org.railproof.output.OutputFile;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;
import org.railproof.station.Plan;
import org.railproof.station.StationWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Turn a RobustRailS XML or OSRD RailJSON network into a station file.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ImportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The network; its format is told from its content.")
    Path file;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "STATION",
            description = "The station file to write.")
    Path output;

    @Override
    ExitStatus run() {
        OutputFile station = Outputs.claim(output, List.of(file), FileKind.STATION);
        Imported imported = Imported.from(Source.read(file));
        Plan plan = imported.plan();
        station.write(StationWriter.yaml(plan, List.of()));
        imported.read().forEach(line -> out().paragraph(Style.PLAIN, "read:    ", line));
        imported.derived().forEach(line -> out().paragraph(Style.PLAIN, "derived: ", line));
        imported.dropped().forEach(line -> out().paragraph(Style.PLAIN, "dropped: ", line));
        out().line("wrote " + output + ": " + Text.count(plan.sections().size(), "section") + ", "
                + Text.count(plan.signals().size(), "signal") + ", "
                + Text.count(plan.routes().size(), "route"));
        imported.warnings().forEach(this::warn);
        return ExitStatus.SUCCESS;
    }
}
