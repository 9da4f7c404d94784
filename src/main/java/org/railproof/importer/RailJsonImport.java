package org.railproof.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railproof.design.LayoutBuilder;
import org.railproof.design.RouteTable;
import org.railproof.design.Walk;
import org.railproof.importer.RailJson.End;
import org.railproof.importer.RailJson.Marker;
import org.railproof.importer.RailJson.TrackRoute;
import org.railproof.importer.RailJson.TrackSignal;
import org.railproof.importer.RailJsonLayout.Joint;
import org.railproof.importer.TrackGraph.Tip;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.output.Text;
import org.railproof.station.EndPosition;
import org.railproof.station.Names;
import org.railproof.station.Passage;
import org.railproof.station.Plan;

/** Makes a plan of a RailJSON infrastructure. A signal stands wherever a route starts or ends, and nowhere else. */
final class RailJsonImport {
    private final RailJson infrastructure;
    private final Account account;
    private final TrackGraph graph;
    private final LayoutBuilder builder = new LayoutBuilder();
    private final RailJsonLayout layout;
    private final Plan track;
    private final Map<Joint, String> signals = new LinkedHashMap<>();

    /** A route's way through one section. */
    private record Step(Joint entry, Map<String, EndPosition> points) {}

    static Plan plan(RailJson infrastructure, Account account) {
        long detectors = infrastructure.waypoints().stream()
                .filter(point -> point.marker() == Marker.DETECTOR)
                .count();
        if (infrastructure.routes().isEmpty()) {
            String lacks = detectors == 0 ? "no routes and no detectors" : "no routes";
            throw new BadInputException(
                    infrastructure.position(),
                    "the network has " + lacks + ", so no train could run and every proof would be empty");
        }
        account.read.add("RailJSON " + infrastructure.version() + ": "
                + String.join(
                        ", ",
                        Text.count(infrastructure.tracks().size(), "track section"),
                        Text.count(infrastructure.switches().size(), "switch"),
                        Text.count(detectors, "detector"),
                        Text.count(infrastructure.waypoints().size() - detectors, "buffer stop"),
                        Text.count(infrastructure.signals().size(), "signal"),
                        Text.count(infrastructure.routes().size(), "route")));
        return new RailJsonImport(infrastructure, account).plan();
    }

    private RailJsonImport(RailJson infrastructure, Account account) {
        this.infrastructure = infrastructure;
        this.account = account;
        this.graph = new TrackGraph(infrastructure);
        account.derived.add("a section for each stretch between detectors, named after its first switch or track");
        this.layout = new RailJsonLayout(infrastructure, graph, builder, account);
        this.track = builder.build(infrastructure.name());
    }

    private Plan plan() {
        Diagnostics diagnostics = new Diagnostics();
        Map<TrackRoute, List<Step>> courses = new LinkedHashMap<>();
        for (TrackRoute route : infrastructure.routes()) {
            diagnostics.attempt(() -> courses.put(route, trace(route)));
        }
        diagnostics.throwIfErrors();
        placeSignals();
        account.derived.add(
                "each route's conflicts, stop signals, lock and release, from the paths; no route has an overlap");
        int releases = infrastructure.routes().stream()
                .mapToInt(TrackRoute::releaseDetectors)
                .sum();
        if (releases > 0) {
            account.dropped.add(Text.count(releases, "release detector") + ": a route is released whole, at its end");
        }
        infrastructure.others().forEach((key, size) -> account.dropped.add(key + " (" + size + ")"));
        account.dropped.add(
                "geometry, lengths, slopes, curves, gauges, switch delays, signalling systems and extensions");
        return RouteTable.complete(builder.build(infrastructure.name()), walks(courses));
    }

    /** Follows the route to its exit point, and notes that signals must stand at both its ends. */
    private List<Step> trace(TrackRoute route) {
        Joint joint = layout.entering(graph.behind(route.entry(), route.towards()))
                .orElseThrow(() -> fault(route, "has no way on from its entry point"));
        signals.put(joint, "");
        List<Step> steps = new ArrayList<>();
        Set<String> passed = new HashSet<>();
        while (passed.add(joint.to())) {
            Optional<Passage> passage = passage(route, joint);
            steps.add(new Step(joint, passage.map(Passage::points).orElse(Map.of())));
            String next = passage.isPresent() ? passage.get().beyond(joint.from()) : joint.to();
            if (passage.isEmpty() || track.isLine(next)) {
                if (!layout.trackEnd(next).equals(Optional.of(route.exit()))) {
                    throw fault(
                            route,
                            "runs to the end of the track at " + next + " without meeting "
                                    + route.exit().id());
                }
                return steps;
            }
            joint = new Joint(joint.to(), next);
            if (layout.entered(joint).flatMap(graph::cutAt).equals(Optional.of(route.exit()))) {
                signals.put(joint, "");
                return steps;
            }
        }
        throw fault(route, "runs through section " + joint.to() + " twice");
    }

    /** The one way that the route's switch directions allow; empty at a buffer stop. */
    private Optional<Passage> passage(TrackRoute route, Joint entry) {
        List<Passage> all = track.section(entry.to()).passagesFrom(entry.from());
        List<Passage> allowed = all.stream()
                .filter(passage -> !passage.excludes(new Passage(entry.from(), entry.to(), route.points())))
                .toList();
        if (allowed.size() > 1) {
            throw fault(route, "gives no direction to a switch in section " + entry.to());
        }
        if (allowed.isEmpty() && !all.isEmpty()) {
            throw fault(route, "sets a switch in section " + entry.to() + " against its own train");
        }
        return allowed.stream().findFirst();
    }

    private void placeSignals() {
        Map<Tip, String> protecting = protectingSignals();
        List<String> given =
                infrastructure.signals().stream().map(TrackSignal::id).toList();
        Names names = new Names(given);
        signals.replaceAll((joint, none) -> {
            Tip tip = layout.entered(joint).orElseThrow();
            String id = protecting.get(tip);
            if (id == null) {
                id = names.fresh("at_" + graph.cutAt(tip).orElseThrow().id());
                account.derived.add("signals where a route starts or ends and the file has none", id);
            }
            builder.signal(id, joint.from(), joint.to());
            return id;
        });
        Set<String> kept = new HashSet<>(signals.values());
        given.stream()
                .filter(id -> !kept.contains(id))
                .forEach(id -> account.dropped.add("signals where no route starts or ends, such as block signals", id));
    }

    /** For the piece behind each detector, the last signal that a train sees on that track before it passes there. */
    private Map<Tip, String> protectingSignals() {
        Map<Tip, String> protecting = new HashMap<>();
        List<TrackSignal> inTravelOrder = infrastructure.signals().stream()
                .sorted(Comparator.comparingDouble(
                        signal -> signal.towards() == End.END ? signal.offset() : -signal.offset()))
                .toList();
        for (TrackSignal signal : inTravelOrder) {
            graph.firstCutAhead(signal)
                    .ifPresent(cut -> protecting.put(graph.behind(cut, signal.towards()), signal.id()));
        }
        return protecting;
    }

    /** A route cannot lead past a signal, whose own routes would conflict with it, so it is split there. */
    private List<Walk> walks(Map<TrackRoute, List<Step>> courses) {
        Names ids = new Names(courses.keySet().stream().map(TrackRoute::id).toList());
        List<Walk> walks = new ArrayList<>();
        List<Walk> parts = new ArrayList<>();
        courses.forEach((route, steps) -> {
            List<Walk> split = split(route, steps);
            (split.size() == 1 ? walks : parts).addAll(split);
            if (split.size() > 1) {
                account.derived.add("routes that are split where they pass the start or end of another", route.id());
            }
            if (steps.stream().anyMatch(step -> !route.points().keySet().containsAll(step.points.keySet()))) {
                account.derived.add("positions of trailing points that these routes leave out", route.id());
            }
        });
        Set<Walk> known =
                new HashSet<>(walks.stream().map(walk -> named("", walk)).toList());
        parts.stream()
                .filter(part -> known.add(named("", part)))
                .forEach(part -> walks.add(named(ids.fresh(part.id()), part)));
        return walks;
    }

    private List<Walk> split(TrackRoute route, List<Step> steps) {
        Map<String, EndPosition> protection = new LinkedHashMap<>(route.points());
        steps.forEach(step -> protection.keySet().removeAll(step.points.keySet()));
        List<Walk> parts = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= steps.size(); end++) {
            if (end == steps.size() || signals.containsKey(steps.get(end).entry)) {
                List<Step> part = steps.subList(start, end);
                Map<String, EndPosition> points = new LinkedHashMap<>();
                part.forEach(step -> points.putAll(step.points));
                points.putAll(protection);
                String signal = Objects.requireNonNull(signals.get(part.get(0).entry));
                parts.add(new Walk(
                        route.id(),
                        signal,
                        part.stream().map(step -> step.entry.to()).toList(),
                        points));
                start = end;
            }
        }
        return parts;
    }

    private static Walk named(String id, Walk walk) {
        return new Walk(id, walk.signal(), walk.path(), walk.points());
    }

    private static BadInputException fault(TrackRoute route, String cause) {
        return new BadInputException(route.position(), "route " + route.id() + " " + cause);
    }
}
