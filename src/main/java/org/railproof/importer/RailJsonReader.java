package org.railproof.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railproof.importer.RailJson.End;
import org.railproof.importer.RailJson.Marker;
import org.railproof.importer.RailJson.Port;
import org.railproof.importer.RailJson.Switch;
import org.railproof.importer.RailJson.Track;
import org.railproof.importer.RailJson.TrackRoute;
import org.railproof.importer.RailJson.TrackSignal;
import org.railproof.importer.RailJson.Waypoint;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.FileKind;
import org.railproof.input.InputFiles;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.station.EndPosition;
import org.railproof.station.Names;

/** Reads OSRD's RailJSON, versions 3.0 to 3.4. */
final class RailJsonReader {
    private static final int MAJOR = 3;
    private static final int NEWEST_MINOR = 4;
    private static final List<String> LISTS = List.of(
            "track_sections", "extended_switch_types", "switches", "detectors", "buffer_stops", "signals", "routes");

    private final JsonValue root;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Map<String, SwitchType> types = SwitchType.builtIn();
    private final Map<String, Track> tracks = new LinkedHashMap<>();
    private final Map<String, Switch> switches = new LinkedHashMap<>();
    private final Map<String, Waypoint> detectors = new LinkedHashMap<>();
    private final Map<String, Waypoint> bufferStops = new LinkedHashMap<>();
    private final Map<Port, String> joined = new HashMap<>();
    private final Names machines = new Names(List.of());

    private RailJsonReader(JsonValue root) {
        this.root = root;
    }

    static RailJson read(Source source) {
        JsonValue root = JsonValue.parse(source);
        if (LISTS.stream().allMatch(key -> root.optional(key).isEmpty())) {
            FileKind.refuseOthers(source, "RailJSON infrastructure", FileKind.RAILJSON);
            throw root.fault("this is JSON, but no RailJSON infrastructure: it has no track_sections");
        }

        return new RailJsonReader(root).infrastructure(version(root.get("version")), source);
    }

    private static String version(JsonValue value) {
        Matcher version = Pattern.compile("(\\d{1,6})\\.(\\d{1,6})(\\..*)?").matcher(value.text());
        if (!version.matches()) {
            throw value.fault("'" + value.text() + "' is no RailJSON version");
        }
        int major = Integer.parseInt(version.group(1));
        if (major != MAJOR || Integer.parseInt(version.group(2)) > NEWEST_MINOR) {
            throw value.fault("RailJSON version " + value.text() + " is " + (major < MAJOR ? "older" : "newer")
                    + " than those that Railproof reads, " + MAJOR + ".0 to " + MAJOR + "." + NEWEST_MINOR);
        }
        return value.text();
    }

    private RailJson infrastructure(String version, Source source) {
        Map<String, Integer> others = otherLists();
        tracks.putAll(each(
                "track_sections", item -> new Track(id(item), item.get("length").number())));
        types.putAll(each("extended_switch_types", RailJsonReader::type));
        diagnostics.throwIfErrors();
        switches.putAll(each("switches", this::junction));
        detectors.putAll(each("detectors", item -> waypoint(item, Marker.DETECTOR)));
        bufferStops.putAll(each("buffer_stops", item -> waypoint(item, Marker.BUFFER_STOP)));
        Map<String, TrackSignal> signals = each(
                "signals",
                item -> new TrackSignal(id(item), track(item).id(), offset(item), towards(item.get("direction"))));
        diagnostics.throwIfErrors();
        Map<String, TrackRoute> routes = each("routes", this::route);
        diagnostics.throwIfErrors();
        List<Waypoint> waypoints = new ArrayList<>(detectors.values());
        waypoints.addAll(bufferStops.values());
        return new RailJson(
                InputFiles.stem(source.path()),
                version,
                List.copyOf(tracks.values()),
                List.copyOf(switches.values()),
                waypoints,
                List.copyOf(signals.values()),
                List.copyOf(routes.values()),
                others,
                source.position());
    }

    private Map<String, Integer> otherLists() {
        Map<String, Integer> others = new LinkedHashMap<>();
        List<String> absent =
                LISTS.stream().filter(key -> root.optional(key).isEmpty()).toList();
        root.entries().forEach((key, value) -> {
            if (LISTS.contains(key.toLowerCase(Locale.ROOT))) {
                return;
            }
            if (Suggestions.nearest(key, absent).isPresent()) {
                diagnostics.error(value.position(), "unknown key '" + key + "'" + Suggestions.didYouMean(key, absent));
            } else if (!value.items().isEmpty()) {
                others.put(key, value.items().size());
            }
        });
        return others;
    }

    /** The objects of a list by id. A fault in one is reported, and does not hide those in the others. */
    private <T> Map<String, T> each(String key, Function<JsonValue, T> reading) {
        Map<String, T> found = new LinkedHashMap<>();
        for (JsonValue item : root.list(key)) {
            String owner = key;
            try {
                owner = key + " '" + id(item) + "'";
                if (found.put(id(item), reading.apply(item)) != null) {
                    throw item.fault("the id is used twice");
                }
            } catch (BadInputException fault) {
                String where = owner;
                fault.diagnostics()
                        .forEach(each -> diagnostics.error(each.position(), "in " + where + ": " + each.message()));
            }
        }
        return found;
    }

    private static SwitchType type(JsonValue item) {
        List<String> ports =
                item.get("ports").list().stream().map(JsonValue::text).toList();
        Map<String, List<SwitchType.Connection>> groups = new LinkedHashMap<>();
        item.get("groups")
                .entries()
                .forEach((group, connections) -> groups.put(
                        group,
                        connections.list().stream()
                                .map(way -> new SwitchType.Connection(
                                        way.get("src").oneOf("port", ports),
                                        way.get("dst").oneOf("port", ports)))
                                .toList()));
        if (groups.isEmpty()) {
            throw item.fault("it has no group");
        }
        return new SwitchType(ports, groups);
    }

    private Switch junction(JsonValue item) {
        String id = id(item);
        SwitchType type =
                Objects.requireNonNull(types.get(item.get("switch_type").oneOf("switch type", types.keySet())));
        Map<String, Port> ports = new LinkedHashMap<>();
        for (String name : type.ports()) {
            JsonValue value = item.get("ports").get(name);
            End end = End.valueOf(value.get("endpoint").oneOf("endpoint", List.of("BEGIN", "END")));
            Port port = new Port(track(value).id(), end);
            String other = joined.putIfAbsent(port, id);
            if (other != null) {
                throw value.fault("the " + end + " of track " + port.track() + " is already joined to switch " + other);
            }
            ports.put(name, port);
        }
        List<String> own = new ArrayList<>();
        while (own.size() < type.machineCount()) {
            own.add(machines.fresh(type.machineCount() == 1 ? id : id + "_" + (own.size() + 1)));
        }
        return new Switch(id, type, ports, own, item.position());
    }

    private Waypoint waypoint(JsonValue item, Marker marker) {
        return new Waypoint(id(item), marker, track(item).id(), offset(item), item.position());
    }

    private TrackRoute route(JsonValue item) {
        Map<String, EndPosition> points = new LinkedHashMap<>();
        item.get("switches_directions").entries().forEach((id, group) -> {
            Switch junction = named(id, "switch", switches, group);
            points.putAll(junction.positions(group.oneOf(
                    "direction of switch " + id + " called",
                    junction.type().groups().keySet())));
        });
        return new TrackRoute(
                id(item),
                bound(item.get("entry_point")),
                towards(item.get("entry_point_direction")),
                bound(item.get("exit_point")),
                points,
                item.list("release_detectors").size(),
                item.position());
    }

    private Waypoint bound(JsonValue point) {
        return point.get("type")
                        .oneOf("kind of point", List.of("Detector", "BufferStop"))
                        .equals("Detector")
                ? named(id(point), "detector", detectors, point)
                : named(id(point), "buffer stop", bufferStops, point);
    }

    private Track track(JsonValue item) {
        return named(item.get("track").text(), "track section", tracks, item.get("track"));
    }

    private double offset(JsonValue item) {
        double offset = item.get("position").number();
        Track track = track(item);
        if (offset < 0 || offset > track.length()) {
            throw item.fault(
                    "position " + offset + " lies outside track " + track.id() + ", of length " + track.length());
        }
        return offset;
    }

    private static End towards(JsonValue direction) {
        return direction
                        .oneOf("direction", List.of("START_TO_STOP", "STOP_TO_START"))
                        .equals("START_TO_STOP")
                ? End.END
                : End.BEGIN;
    }

    private static String id(JsonValue item) {
        return item.get("id").text();
    }

    private static <T> T named(String id, String kind, Map<String, T> objects, JsonValue where) {
        T found = objects.get(id);
        if (found == null) {
            throw where.unknown(id, kind, objects.keySet());
        }
        return found;
    }
}
