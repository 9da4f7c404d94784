package org.railproof.station;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.FileKind;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.input.Yaml;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;
import org.railproof.station.Place.Kind;

/** Reads the syntax of a station file; {@link PlanCheck} judges what it says. */
final class StationReader {
    static final int FORMAT = 1;
    static final List<String> KEYS = List.of(
            "format", "station", "circuits", "lines", "machines", "sections", "signals", "level_crossings", "routes");
    static final List<String> SIGNAL_KEYS = List.of("from", "to", "green", "red");
    static final List<String> LEVEL_CROSSING_KEYS = List.of("sections", "close", "closed");
    static final List<String> ROUTE_KEYS =
            List.of("signal", "path", "overlap", "points", "stop", "signal_release", "release", "conflicts", "lock");

    private final Source source;
    private final Diagnostics diagnostics;
    private final Places places;
    private final List<Path> sources = new ArrayList<>();

    StationReader(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
        this.places = new Places(source.position());
        sources.add(source.path());
    }

    StationFile read() {
        YamlNode root = Yaml.parse(source, diagnostics, "station file");
        if (root.peek("station").isEmpty() || root.peek("sections").isEmpty()) {
            refuseOtherKinds(root);
        }
        root.checkFormat("station file", FORMAT);
        YamlFields fields = root.fields("the station file", KEYS.toArray(String[]::new));
        Plan layout = layout(fields);
        Plan plan = layout.withRoutes(
                fields.optional("routes").map(node -> routes(node, layout)).orElse(List.of()));
        List<StationFile.Reference> circuits = new ArrayList<>();
        fields.optional("circuits").ifPresent(node -> {
            if (oneOrMore(node).isEmpty()) {
                node.error("circuits names no file; leave the key out to verify the table on standard circuits");
            }
            oneOrMore(node).stream()
                    .filter(name -> !name.isBlank())
                    .forEach(name -> circuits.add(new StationFile.Reference(name, node.position())));
        });
        return new StationFile(DefaultRelays.fill(plan), circuits, sources, places);
    }

    private void refuseOtherKinds(YamlNode root) {
        FileKind.refuseOthers(source, "station file", FileKind.STATION);
        for (YamlNode.Entry entry : root.entries()) {
            String hint = Suggestions.didYouMean(entry.key(), List.of("system"));
            if (!hint.isEmpty()) {
                throw new BadInputException(
                        entry.position(), "the file has an unknown key '" + entry.key() + "'" + hint);
            }
        }
        if (root.peek("name").isPresent()
                && root.peek("station").isEmpty()
                && root.peek("lines").isEmpty()) {
            throw new BadInputException(
                    root.position(),
                    "the file needs the key 'station' if it is a station file, and else the key 'system'");
        }
    }

    private Plan layout(YamlFields fields) {
        List<String> lines = new ArrayList<>();
        for (YamlNode line : fields.optional("lines").map(YamlNode::list).orElse(List.of())) {
            lines.add(line.text());
            places.note(Kind.LINE.of(line.text()), line.position());
        }
        Place sectionsKey = Kind.STATION.of("").at("sections");
        YamlNode sectionsNode = fields.required("sections");
        places.note(sectionsKey, sectionsNode.position());
        if (!sectionsNode.isMap() && !isBlank(sectionsNode)) {
            places.markUnreadable(sectionsKey);
        }
        SectionReader reader = new SectionReader(places, fields.entries("machines"));
        List<Section> sections =
                fields.entries("sections").stream().map(reader::read).toList();
        return new Plan(
                fields.required("station").text(),
                lines,
                sections,
                reader.machines(),
                fields.entries("signals").stream().map(this::signal).toList(),
                fields.entries("level_crossings").stream()
                        .map(this::levelCrossing)
                        .toList(),
                List.of());
    }

    private Signal signal(YamlNode.Entry entry) {
        Place place = Kind.SIGNAL.of(entry.key());
        YamlFields fields = places.fields(place, entry, SIGNAL_KEYS);
        return new Signal(
                entry.key(),
                places.required(place, fields, "from"),
                places.required(place, fields, "to"),
                optionalText(fields, "green"),
                optionalText(fields, "red"));
    }

    private LevelCrossing levelCrossing(YamlNode.Entry entry) {
        Place place = Kind.LEVEL_CROSSING.of(entry.key());
        YamlFields fields = places.fields(place, entry, LEVEL_CROSSING_KEYS);
        return new LevelCrossing(
                entry.key(),
                requiredList(place, fields, "sections"),
                optionalText(fields, "close"),
                optionalText(fields, "closed"));
    }

    private List<Route> routes(YamlNode node, Plan layout) {
        if (!node.isScalar()) {
            return node.entries().stream().map(this::route).toList();
        }
        try {
            Source table = Source.readNamedAt(node.position(), node.text());
            sources.add(table.path());
            return new RouteTableReader(table, layout, places, diagnostics).read();
        } catch (BadInputException e) {
            diagnostics.error(e);
            return List.of();
        }
    }

    private Route route(YamlNode.Entry entry) {
        Place place = Kind.ROUTE.of(entry.key());
        YamlFields fields = places.fields(place, entry, ROUTE_KEYS);
        List<String> path = requiredList(place, fields, "path");
        return new Route(
                entry.key(),
                places.required(place, fields, "signal"),
                path,
                fields.texts("overlap"),
                positions(fields),
                fields.texts("stop"),
                fields.optional("signal_release").map(YamlNode::text).orElse(path.isEmpty() ? "" : path.get(0)),
                fields.optional("release").map(YamlNode::texts).orElse(Route.defaultRelease(path)),
                fields.texts("conflicts"),
                optionalText(fields, "lock"));
    }

    private List<String> requiredList(Place place, YamlFields fields, String key) {
        YamlNode node = fields.required(key);
        if (!node.isList() && !isBlank(node)) {
            places.markUnreadable(place.at(key));
        }
        return node.texts();
    }

    /** The key is there with nothing after it, which no reader reports. */
    private static boolean isBlank(YamlNode node) {
        return node.isScalar() && node.isEmpty();
    }

    static String optionalText(YamlFields fields, String key) {
        return fields.optional(key).map(YamlNode::text).orElse("");
    }

    static List<String> oneOrMore(YamlNode node) {
        return node.isScalar() ? List.of(node.text()) : node.texts();
    }

    /** The mapping under {@code points}. */
    static Map<String, EndPosition> positions(YamlFields fields) {
        Map<String, EndPosition> positions = new LinkedHashMap<>();
        for (YamlNode.Entry entry : fields.entries("points")) {
            position(entry.value()).ifPresent(position -> positions.put(entry.key(), position));
        }
        return positions;
    }

    static Optional<EndPosition> position(YamlNode node) {
        Optional<EndPosition> written =
                node.isScalar() && !node.isEmpty() ? EndPosition.parse(node.text()) : Optional.empty();
        return written.or(() -> node.keyword(EndPosition.class));
    }
}
