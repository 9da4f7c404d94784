package org.railproof.cli;

import org.railproof.drawing.PlanDrawing;
import org.railproof.input.Diagnostics;
import org.railproof.station.StationFile;
import picocli.CommandLine.Command;

@Command(name = "draw", description = "Draw a station's track plan as SVG. It needs neither routes nor circuits.")
final class DrawCommand extends PlanRewriting {
    @Override
    ExitStatus run() {
        StationFile station = read(StationFile.UnsafeTable.ALLOW, new Diagnostics());
        write(station, new PlanDrawing(station.plan()).svg());
        return ExitStatus.SUCCESS;
    }
}
