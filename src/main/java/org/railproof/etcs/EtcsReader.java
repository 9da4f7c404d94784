package org.railproof.etcs;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railproof.etcs.Scenario.Command;
import org.railproof.etcs.Scenario.Helper;
import org.railproof.etcs.Scenario.Mode;
import org.railproof.etcs.Scenario.Options;
import org.railproof.etcs.Scenario.Order;
import org.railproof.etcs.Scenario.Point;
import org.railproof.etcs.Scenario.Repair;
import org.railproof.etcs.Scenario.Route;
import org.railproof.etcs.Scenario.Status;
import org.railproof.etcs.Scenario.Track;
import org.railproof.etcs.Scenario.Train;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;
import org.railproof.subject.Subject;
import org.railproof.subject.SystemFile;

/** Reads and checks a file with {@code system: etcs}. */
public final class EtcsReader {
    private static final int MOST_PARTS = 200_000;

    private final SystemFile file;
    private final YamlFields fields;
    private final Diagnostics diagnostics;
    private final Map<String, Track> tracks = new LinkedHashMap<>();
    private final Map<String, Route> routes = new LinkedHashMap<>();

    private EtcsReader(Source source) {
        file = SystemFile.open(
                source,
                "etcs",
                "mode",
                "order",
                "repairs",
                "commands",
                "helpers",
                "check_geometry",
                "tracks",
                "routes",
                "offers",
                "available",
                "region",
                "trains");
        fields = file.fields();
        diagnostics = file.diagnostics();
    }

    public static Subject load(Source source) {
        EtcsReader reader = new EtcsReader(source);
        return EtcsSubject.of(reader.scenario(), source.path(), reader.file.warnings());
    }

    private Scenario scenario() {
        fields.required("tracks").entries().forEach(this::readTrack);
        for (YamlNode.Entry entry : fields.required("routes").entries()) {
            Route route = readRoute(entry);
            if (fields.optional("check_geometry").map(YamlNode::bool).orElse(true)) {
                checkGeometry(route, entry);
            }
        }
        List<Route> offers = file.mentions("offers")
                ? distinct(fields.required("offers"), routes, "route")
                : List.copyOf(routes.values());
        List<Route> available = fields.optional("available")
                .map(list -> distinct(list, routes, "route"))
                .orElse(List.of());
        Set<Track> region = Set.copyOf(
                file.mentions("region") ? distinct(fields.required("region"), tracks, "track") : tracks.values());
        List<YamlNode.Entry> trainEntries = fields.required("trains").entries();
        Scenario scenario = new Scenario(
                file.name(),
                List.copyOf(tracks.values()),
                offers,
                available,
                region,
                trainEntries.stream().map(this::readTrain).toList(),
                options());
        file.limit(scenario.size(), MOST_PARTS, "meetings of a train's track with trains, routes and other tracks");
        diagnostics.throwIfErrors();
        if (trainEntries.isEmpty()) {
            diagnostics.warning(fields.position(), "there is no train, so the proofs say nothing");
        }
        Map<Track, List<Route>> pool = scenario.routesByTrack();
        for (int i = 0; i < trainEntries.size(); i++) {
            warnOfDeadRoutes(scenario, pool, scenario.trains().get(i), trainEntries.get(i));
        }
        return scenario;
    }

    private Options options() {
        return new Options(
                fields.required("mode").keyword(Mode.class).orElse(Mode.ATOMIC),
                fields.optional("order")
                        .flatMap(order -> order.keyword(Order.class))
                        .orElse(Order.LISTED),
                keywords(fields.optional("repairs"), Repair.class),
                keywords(fields.optional("commands"), Command.class),
                keywords(fields.optional("helpers"), Helper.class));
    }

    private static <E extends Enum<E>> Set<E> keywords(Optional<YamlNode> list, Class<E> type) {
        Set<E> found = EnumSet.noneOf(type);
        list.ifPresent(node -> node.list().forEach(word -> word.keyword(type).ifPresent(found::add)));
        return found;
    }

    private void readTrack(YamlNode.Entry entry) {
        YamlFields track = entry.value().fields("track " + entry.key(), "from", "to", "vmax");
        tracks.put(
                entry.key(),
                new Track(
                        entry.key(),
                        point(track.required("from")),
                        point(track.required("to")),
                        track.required("vmax").integer(1, Integer.MAX_VALUE)));
    }

    private static Point point(YamlNode node) {
        if (!node.isList() || node.list().size() != 2) {
            node.error("expected two coordinates, such as [10, 5]");
            return new Point(0, 0);
        }
        return new Point(
                node.list().get(0).integer(0, Integer.MAX_VALUE),
                node.list().get(1).integer(0, Integer.MAX_VALUE));
    }

    private Route readRoute(YamlNode.Entry entry) {
        if (entry.value().isEmpty()
                || (entry.value().isList() && entry.value().list().isEmpty())) {
            diagnostics.error(entry.position(), "route " + entry.key() + " has no track (W1)");
        }
        Route route = new Route(entry.key(), distinct(entry.value(), tracks, "track"));
        routes.put(entry.key(), route);
        return route;
    }

    private void checkGeometry(Route route, YamlNode.Entry entry) {
        route.repeatedGeometry()
                .ifPresent(track -> diagnostics.error(
                        entry.position(),
                        "in route " + route.id() + ", track " + track.id()
                                + " has the coordinates of an earlier track (W3)"));
    }

    private Train readTrain(YamlNode.Entry entry) {
        YamlFields train = entry.value().fields("train " + entry.key(), "timetable", "started");
        List<Route> timetable = new ArrayList<>();
        train.required("timetable")
                .list()
                .forEach(name -> lookUp(name, routes, "route").ifPresent(timetable::add));
        boolean started = train.optional("started").map(YamlNode::bool).orElse(true);
        return new Train(entry.key(), timetable, started ? Status.RUNNING : Status.STOPPED);
    }

    private void warnOfDeadRoutes(Scenario scenario, Map<Track, List<Route>> pool, Train train, YamlNode.Entry entry) {
        for (Route route : train.timetable()) {
            String never = "train " + train.id() + " is never granted route " + route.id();
            if (!scenario.isInRegion(route)) {
                diagnostics.warning(entry.position(), never + ", which leaves the region");
            } else if (!isWithinOne(route, pool.getOrDefault(route.tracks().get(0), List.of()))) {
                diagnostics.warning(entry.position(), never + ", which no offered or available route contains");
            }
        }
    }

    private static boolean isWithinOne(Route route, List<Route> pool) {
        return pool.stream().anyMatch(other -> other.tracks().containsAll(route.tracks()));
    }

    private static <T> List<T> distinct(YamlNode list, Map<String, T> declared, String kind) {
        Set<T> found = new LinkedHashSet<>();
        for (YamlNode name : list.list()) {
            if (lookUp(name, declared, kind).filter(item -> !found.add(item)).isPresent()) {
                name.error(kind + " " + name.text() + " is listed twice");
            }
        }
        return List.copyOf(found);
    }

    private static <T> Optional<T> lookUp(YamlNode name, Map<String, T> declared, String kind) {
        Optional<T> found = Optional.ofNullable(declared.get(name.text()));
        if (found.isEmpty() && !name.text().isEmpty()) {
            name.error("there is no " + kind + " '" + name.text() + "'"
                    + Suggestions.didYouMean(name.text(), declared.keySet()));
        }
        return found;
    }
}
