package org.railproof.cli;

import java.util.List;
import java.util.Locale;
import org.railproof.design.RouteFinder;
import org.railproof.design.RouteTable;
import org.railproof.design.TableComparison;
import org.railproof.design.TableTooLarge;
import org.railproof.input.Diagnostics;
import org.railproof.input.FileKind;
import org.railproof.input.Position;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;
import org.railproof.station.Plan;
import org.railproof.station.StationFile;
import org.railproof.station.StationWriter;
import picocli.CommandLine.Command;

@Command(
        name = "routes",
        description = {
            "Derive a route table from a layout, or list how a given table differs from it.",
            "If the station has no routes, or -o is given, it is written anew with the derived table."
        })
final class RoutesCommand extends PlanRewriting {
    @Override
    ExitStatus run() {
        StationFile station = read(StationFile.UnsafeTable.ALLOW, new Diagnostics());
        Plan given = station.plan();
        Plan derived = derive(given);
        if (given.routes().isEmpty() || output != null) {
            write(station, StationWriter.yaml(derived, List.of()), FileKind.STATION);
            return ExitStatus.SUCCESS;
        }
        List<TableComparison.Difference> differences = TableComparison.between(given, derived);
        for (TableComparison.Difference difference : differences) {
            Style style = difference.kind() == TableComparison.Kind.LACKING ? Style.BAD : Style.PLAIN;
            out().line(style, difference.kind().name().toLowerCase(Locale.ROOT) + ": " + difference.text());
        }
        out().line(Text.count(given.routes().size(), "route") + " given, "
                + derived.routes().size() + " derived, " + Text.count(differences.size(), "difference"));
        return differences.isEmpty() ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
    }

    private Plan derive(Plan layout) {
        try {
            RouteFinder finder = new RouteFinder(layout);
            for (String signal : finder.endless()) {
                warn("a way from signal " + signal + " runs into itself, and is no route");
            }
            return RouteTable.complete(layout, finder.walks());
        } catch (TableTooLarge tooLarge) {
            throw tooLarge.at(Position.of(file));
        }
    }
}
