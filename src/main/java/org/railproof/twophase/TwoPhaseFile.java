package org.railproof.twophase;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.railproof.input.Source;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;
import org.railproof.subject.Subject;
import org.railproof.subject.SystemFile;

/** Reads a file with {@code system: two-phase}. */
public final class TwoPhaseFile {
    private static final String[] DESCRIPTIONS = {"stations", "branch", "network", "linears", "points", "trains"};
    private static final int MOST_STATIONS = 500;
    private static final int MOST_BRANCH_TRAINS = 16;
    private static final int MOST_PLACES = 16;
    private static final int MOST_UNITS = 20_000;
    private static final int MOST_TRIPLES = 200_000;

    private final SystemFile file;
    private final YamlFields fields;
    private final List<Path> sources = new ArrayList<>();

    private TwoPhaseFile(Source source) {
        file = SystemFile.open(
                source,
                "two-phase",
                "flaws",
                "granularity",
                "queue",
                "stations",
                "branch",
                "network",
                "linears",
                "points",
                "trains");
        fields = file.fields();
        sources.add(source.path());
    }

    /** The system, or a {@link org.railproof.input.BadInputException} that lists all that is wrong with the file. */
    public static Subject load(Source source) {
        return new TwoPhaseFile(source).read();
    }

    private Subject read() {
        String name = file.name();
        Granularity granularity = fields.optional("granularity")
                .flatMap(node -> node.keyword(Granularity.class))
                .orElse(Granularity.EXACT);
        OptionalInt places = fields.optional("queue").stream()
                .mapToInt(node -> node.integer(1, MOST_PLACES))
                .findFirst();
        Protocol protocol = new Protocol(granularity, file.flaws(Flaw.class), places);
        Network network = network();
        checkSize(network.trains());
        file.diagnostics().throwIfErrors();
        return new TwoPhaseSystem(name, network, protocol).toSubject(List.copyOf(sources), file.warnings());
    }

    private Network network() {
        if (fields.has("stations")) {
            file.exclude("stations", DESCRIPTIONS);
            return Families.stations(fields.required("stations").integer(1, MOST_STATIONS));
        }
        if (fields.has("branch")) {
            file.exclude("branch", DESCRIPTIONS);
            return Families.branch(fields.required("branch").integer(2, MOST_BRANCH_TRAINS));
        }
        Optional<RouteTable> table = fields.optional("network").map(this::readXml);
        Layout layout = table.map(RouteTable::layout).orElseGet(() -> Layout.read(fields, file.diagnostics()));
        return layout.with(new TrainReader(layout, table, file.diagnostics()).read(fields.required("trains")));
    }

    private RouteTable readXml(YamlNode node) {
        file.exclude("network", "linears", "points");
        String name = node.text();
        file.diagnostics().throwIfErrors();
        Source xml = Source.readNamedAt(node.position(), name);
        sources.add(xml.path());
        return new RouteTable(xml, file.diagnostics());
    }

    private void checkSize(List<Train> trains) {
        Map<String, Long> slots = new HashMap<>();
        trains.forEach(train -> train.legs().forEach(leg -> slots.merge(leg.element(), 1L, Long::sum)));
        file.limit(trains.stream().mapToLong(Train::end).sum(), MOST_UNITS, "length units on all routes");
        file.limit(
                slots.values().stream()
                        .mapToLong(count -> count * count * count)
                        .sum(),
                MOST_TRIPLES,
                "triples of trains that share an element");
    }
}
