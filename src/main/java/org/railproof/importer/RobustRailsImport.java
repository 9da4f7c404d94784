package org.railproof.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railproof.design.LayoutBuilder;
import org.railproof.design.RouteTable;
import org.railproof.design.Walk;
import org.railproof.importer.RobustRails.Board;
import org.railproof.importer.RobustRails.Condition;
import org.railproof.importer.RobustRails.TableRoute;
import org.railproof.importer.RobustRails.TrackSection;
import org.railproof.input.Diagnostics;
import org.railproof.output.Text;
import org.railproof.station.EndPosition;
import org.railproof.station.Names;
import org.railproof.station.Plan;
import org.railproof.station.PlanBreach;
import org.railproof.station.PlanCheck;
import org.railproof.station.Route;
import org.railproof.station.Section;

/** Makes a plan of a RobustRailS network. The file's own table is kept, with its faults, since that is what is verified. */
final class RobustRailsImport {
    private final RobustRails network;
    private final Account account;
    private final Diagnostics diagnostics = new Diagnostics();
    private final LayoutBuilder builder = new LayoutBuilder();
    private final Map<String, TrackSection> sections = new HashMap<>();
    private final Map<String, Board> boards = new HashMap<>();
    private final Map<String, TableRoute> given = new HashMap<>();
    private final Map<String, Set<String>> blocking = new HashMap<>();
    private final Map<String, String> lineAtBorder = new LinkedHashMap<>();
    private final Names signalIds;
    private final Names routeIds;
    private final List<Walk> borderWalks = new ArrayList<>();

    static Plan plan(RobustRails network, Account account) {
        account.read.add("RobustRailS XML: "
                + String.join(
                        ", ",
                        Text.count(network.sections().size(), "track section"),
                        Text.count(network.boards().size(), "marker board"),
                        Text.count(network.routes().size(), "route")));
        account.dropped.add("the lengths of sections and the distances of marker boards");
        network.unknown()
                .forEach(
                        (name, count) -> account.dropped.add(Text.count(count, "unknown element") + " <" + name + ">"));
        return new RobustRailsImport(network, account).plan();
    }

    private RobustRailsImport(RobustRails network, Account account) {
        this.network = network;
        this.account = account;
        network.sections().forEach(section -> sections.put(section.id(), section));
        network.boards().forEach(board -> boards.put(board.id(), board));
        for (TableRoute route : network.routes()) {
            given.put(route.id(), route);
            for (String other : refs(route, "mutualblocking")) {
                blocking.computeIfAbsent(route.id(), id -> new LinkedHashSet<>())
                        .add(other);
                blocking.computeIfAbsent(other, id -> new LinkedHashSet<>()).add(route.id());
            }
        }
        signalIds = new Names(boards.keySet());
        routeIds = new Names(given.keySet());
    }

    private Plan plan() {
        Names lines = new Names(sections.keySet());
        network.sections().forEach(section -> addSection(section, lines));
        network.boards().forEach(this::addSignal);
        List<Walk> walks = new ArrayList<>(
                network.routes().stream().flatMap(route -> walk(route).stream()).toList());
        diagnostics.throwIfErrors();
        Plan layout = builder.build(network.id());
        if (walks.isEmpty()) {
            account.derived.add("the whole route table, since the file has none");
            return derive(layout);
        }
        Set<String> served =
                new LinkedHashSet<>(walks.stream().map(Walk::signal).toList());
        borderWalks.stream().filter(walk -> !served.contains(walk.signal())).forEach(walk -> {
            account.derived.add("routes of one section, by which trains enter and leave at the borders", walk.id());
            walks.add(walk);
        });
        account.derived.add("each route's lock and release");
        if (blocking.isEmpty()) {
            account.derived.add("all conflicts, since the file has no mutualblocking condition");
        }
        Plan derived = RouteTable.complete(layout, walks);
        return derived.withRoutes(
                derived.routes().stream().map(route -> asGiven(route, layout)).toList());
    }

    /** A layout that is not well-formed cannot be walked. It stays without routes, and its breaches are reported later. */
    private static Plan derive(Plan layout) {
        boolean sound =
                PlanCheck.breaches(layout).stream().noneMatch(breach -> breach.severity() == PlanBreach.Severity.ERROR);
        return sound ? RouteTable.derive(layout) : layout;
    }

    private void addSection(TrackSection section, Names lines) {
        String id = section.id();
        if (section.isPoint()) {
            builder.section(Section.points(
                    id,
                    builder.track(id),
                    at(section, "stem"),
                    at(section, "plus"),
                    at(section, "minus"),
                    machine(id)));
            return;
        }
        if (section.neighbours().size() == 1) {
            String line = lines.fresh("beyond_" + id);
            lineAtBorder.put(id, line);
            builder.line(line);
            account.derived.add("an open line beyond each border section", line);
        }
        builder.plain(id, at(section, "down"), at(section, "up"));
    }

    private void addSignal(Board board) {
        TrackSection section = section(board.track());
        if (section.isPoint()) {
            diagnostics.error(
                    board.position(), "marker board " + board.id() + " stands on points, which have no up and down");
            return;
        }
        String next = section.neighbours().get(board.mounted());
        if (next == null) {
            account.dropped.add("marker boards that face out of the network, so that trains can leave", board.id());
            return;
        }
        builder.signal(board.id(), section.id(), next);
        String line = lineAtBorder.get(section.id());
        if (line != null) {
            String entry = signalIds.fresh("into_" + section.id());
            builder.signal(entry, line, section.id());
            account.derived.add("entry signals, for the border sections with a marker board that faces inwards", entry);
            borderWalks.add(new Walk(routeIds.fresh("enter_" + section.id()), entry, List.of(section.id()), Map.of()));
        }
        if (section(next).neighbours().size() == 1) {
            borderWalks.add(new Walk(routeIds.fresh("leave_" + next), board.id(), List.of(next), Map.of()));
        }
    }

    private Optional<Walk> walk(TableRoute route) {
        Board source = board(route.source());
        List<String> vacant = refs(route, "trackvacancy");
        String last = board(route.destination()).track();
        if (!source.mounted().equals(route.dir())) {
            return refuse(
                    route,
                    "runs " + route.dir() + ", but its source " + source.id() + " is mounted " + source.mounted());
        }
        if (!vacant.contains(last)) {
            return refuse(route, "ends on " + last + ", which is none of its trackvacancy conditions");
        }
        Map<String, EndPosition> points = new LinkedHashMap<>();
        for (Condition condition : route.conditions("point")) {
            EndPosition position = condition.val().equals("plus") ? EndPosition.PLUS : EndPosition.MINUS;
            if (points.put(machine(condition.ref()), position) == position.opposite()) {
                return refuse(route, "needs machine " + machine(condition.ref()) + " in both positions");
            }
        }
        return Optional.of(new Walk(route.id(), source.id(), vacant.subList(0, vacant.indexOf(last) + 1), points));
    }

    private Optional<Walk> refuse(TableRoute route, String cause) {
        diagnostics.error(route.position(), "route " + route.id() + " " + cause);
        return Optional.empty();
    }

    /** Puts the file's overlap, stop signals and conflicts in place of the derived ones. */
    private Route asGiven(Route derived, Plan layout) {
        TableRoute route = given.get(derived.id());
        if (route == null) {
            return derived;
        }
        List<String> vacant = refs(route, "trackvacancy");
        List<String> stop = new ArrayList<>();
        for (String board : refs(route, "signal")) {
            if (layout.isSignal(board) && !board.equals(derived.signal())) {
                stop.add(board);
            } else {
                account.dropped.add(
                        "signal conditions on a route's own board or a dropped one", route.id() + "/" + board);
            }
        }
        List<String> conflicts = Stream.concat(
                        blocking.getOrDefault(route.id(), Set.of()).stream(),
                        derived.conflicts().stream().filter(other -> blocking.isEmpty() || !given.containsKey(other)))
                .toList();
        return new Route(
                derived.id(),
                derived.signal(),
                derived.path(),
                vacant.subList(derived.path().size(), vacant.size()),
                derived.points(),
                stop,
                derived.signalRelease(),
                derived.release(),
                conflicts,
                derived.lock());
    }

    /** The neighbour at a side, which for a border section may be its line. */
    private String at(TrackSection section, String side) {
        return Objects.requireNonNull(section.neighbours().getOrDefault(side, lineAtBorder.get(section.id())));
    }

    private String machine(String points) {
        return section(points).machine().orElse(points);
    }

    private TrackSection section(String id) {
        return Objects.requireNonNull(sections.get(id));
    }

    private Board board(String id) {
        return Objects.requireNonNull(boards.get(id));
    }

    private static List<String> refs(TableRoute route, String type) {
        return route.conditions(type).stream().map(Condition::ref).distinct().toList();
    }
}
