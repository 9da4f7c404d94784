package org.railproof.cli;

import org.railproof.circuit.CircuitWriter;
import org.railproof.input.Diagnostics;
import org.railproof.input.FileKind;
import org.railproof.station.StationFile;
import org.railproof.station.StationFile.UnsafeTable;
import org.railproof.wiring.StandardWiring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "wire", description = "Write the standard circuits for a station's route table.")
final class WireCommand extends PlanRewriting {
    @Option(names = "--allow-unsafe-table", description = "Wire a table even if it has a safety breach.")
    boolean allowUnsafeTable;

    @Override
    ExitStatus run() {
        Diagnostics diagnostics = new Diagnostics();
        StationFile station = read(allowUnsafeTable ? UnsafeTable.ALLOW : UnsafeTable.REFUSE, diagnostics);
        diagnostics.warnings().forEach(this::warn);
        write(station, CircuitWriter.text(StandardWiring.of(station.plan())), FileKind.CIRCUITS);
        return ExitStatus.SUCCESS;
    }
}
