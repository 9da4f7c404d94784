package org.railproof.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railproof.circuit.CircuitWriter;
import org.railproof.circuit.Circuits;
import org.railproof.design.Family;
import org.railproof.input.InputFiles;
import org.railproof.output.OutputFile;
import org.railproof.output.Text;
import org.railproof.station.Plan;
import org.railproof.station.StationWriter;
import org.railproof.wiring.StandardWiring;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "generate", description = "Write synthetic stations of any size, each with standard circuits.")
final class GenerateCommand extends Subcommand {
    private static final Pattern NAME = Pattern.compile("(?i)(line|yard)-(\\d{1,6})x(\\d{1,6})");

    @Parameters(
            paramLabel = "NAME",
            arity = "1..*",
            description =
                    "line-NxK: N stations of K tracks along a single line. yard-RxC: R tracks joined by C ladders.")
    List<String> names = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Where to write NAME.yaml and NAME.circuits. Default: the current folder.")
    Path folder = Path.of("");

    private record Order(Family family, int first, int second) {}

    @Override
    ExitStatus run() {
        List<Order> orders = names.stream().map(this::order).toList();
        OutputFile.createFolder(folder.toAbsolutePath());
        orders.forEach(order -> write(order.family.plan(order.first, order.second)));
        return ExitStatus.SUCCESS;
    }

    private Order order(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            throw usageError("'" + name + "' is no station to generate; write line-NxK or yard-RxC, such as line-8x4");
        }
        Family family = Family.valueOf(parts.group(1).toUpperCase(Locale.ROOT));
        Order order = new Order(family, Integer.parseInt(parts.group(2)), Integer.parseInt(parts.group(3)));
        if (order.first < family.leastFirst() || order.second < 1) {
            throw usageError(name + " is too small; the smallest is " + family + "-" + family.leastFirst() + "x1");
        }
        if (!family.fits(order.first, order.second)) {
            throw usageError(name + " is too large: its files would pass the limits on what Railproof reads");
        }
        return order;
    }

    private void write(Plan plan) {
        String circuitsName = plan.name() + ".circuits";
        Circuits circuits = StandardWiring.of(plan);
        String planText = StationWriter.yaml(plan, List.of(circuitsName));
        String circuitsText = CircuitWriter.text(circuits);
        OutputFile station = claimUnlessEdited(plan.name() + ".yaml", planText);
        claimUnlessEdited(circuitsName, circuitsText).write(circuitsText);
        station.write(planText);
        out().line("wrote " + station.path() + " and its circuits: "
                + Text.count(plan.sections().size(), "section") + ", "
                + Text.count(plan.routes().size(), "route") + ", "
                + Text.count(circuits.relays().size(), "relay"));
    }

    /** The user did not name the file, and may have worked on it since it was generated. */
    private OutputFile claimUnlessEdited(String name, String text) {
        Path path = folder.resolve(name);
        boolean same = Files.isRegularFile(path)
                && Arrays.equals(InputFiles.bytes(path), text.getBytes(StandardCharsets.UTF_8));
        return same ? OutputFile.claim(path, List.of()) : OutputFile.claimNew(path);
    }
}
