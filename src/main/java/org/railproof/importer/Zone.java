package org.railproof.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railproof.importer.RailJson.End;
import org.railproof.importer.RailJson.Switch;
import org.railproof.importer.TrackGraph.Piece;
import org.railproof.importer.TrackGraph.Tip;
import org.railproof.input.BadInputException;
import org.railproof.station.EndPosition;

/** The pieces of track that switches join with no detector between them: one detection section. */
final class Zone {
    private static final int MOST_STEPS = 20_000;

    private final TrackGraph graph;
    private final Set<Piece> pieces = new LinkedHashSet<>();
    private final Set<Switch> switches = new LinkedHashSet<>();
    private final List<Tip> gates = new ArrayList<>();
    private int steps;

    /** A way through the zone, from one of its gates to another. */
    record Way(Tip from, Tip to, Map<String, EndPosition> points) {}

    Zone(TrackGraph graph, Piece start) {
        this.graph = graph;
        Deque<Piece> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Piece piece = pending.poll();
            for (Tip tip : pieces.add(piece) ? piece.tips() : List.<Tip>of()) {
                Optional<Switch> junction = graph.switchAt(tip);
                if (junction.isEmpty()) {
                    gates.add(tip);
                } else if (switches.add(junction.get())) {
                    junction.get()
                            .ports()
                            .values()
                            .forEach(port -> pending.add(graph.tip(port).piece()));
                }
            }
        }
    }

    List<Piece> pieces() {
        return List.copyOf(pieces);
    }

    /** Where the zone ends: at detectors, buffer stops and loose track ends. */
    List<Tip> gates() {
        return gates;
    }

    /** After its first switch that is more than a link, or else after its first track. */
    String wantedName() {
        Piece first = pieces.iterator().next();
        return switches.stream()
                .filter(junction -> junction.ports().size() > 2)
                .map(Switch::id)
                .findFirst()
                .orElse(first.track() + "_" + first.index());
    }

    /** Every way once, so that all start at one end of the zone and lead to the other. */
    List<Way> ways() {
        Map<Tip, List<Way>> leaving = new HashMap<>();
        Map<Tip, End> ends = new HashMap<>();
        List<Way> ways = new ArrayList<>();
        for (Tip gate : gates) {
            leaving.put(gate, new ArrayList<>());
            follow(gate, gate, Map.of(), new HashSet<>(), Objects.requireNonNull(leaving.get(gate)));
        }
        for (Tip gate : gates) {
            if (!ends.containsKey(gate)) {
                assignEnd(gate, gate.end(), leaving, ends);
            }
            if (ends.get(gate) == End.BEGIN) {
                ways.addAll(leaving.getOrDefault(gate, List.of()));
            }
        }
        return ways;
    }

    private void assignEnd(Tip gate, End end, Map<Tip, List<Way>> leaving, Map<Tip, End> ends) {
        End known = ends.putIfAbsent(gate, end);
        if (known == null) {
            leaving.getOrDefault(gate, List.of()).forEach(way -> assignEnd(way.to, end.opposite(), leaving, ends));
        } else if (known != end) {
            throw refusal("holds a triangle, so it has no two ends");
        }
    }

    private void follow(Tip gate, Tip entry, Map<String, EndPosition> points, Set<Piece> passed, List<Way> found) {
        if (++steps > MOST_STEPS) {
            throw refusal("has too many ways through it");
        }
        if (!passed.add(entry.piece())) {
            throw refusal("holds a loop");
        }
        Tip exit = entry.opposite();
        graph.switchAt(exit)
                .ifPresentOrElse(
                        junction -> junction.type().groups().forEach((group, connections) -> {
                            Map<String, EndPosition> needed = new LinkedHashMap<>(points);
                            needed.putAll(junction.positions(group));
                            if (needed.entrySet().containsAll(points.entrySet())) {
                                onward(junction, connections, exit)
                                        .forEach(next -> follow(gate, next, needed, passed, found));
                            }
                        }),
                        () -> found.add(new Way(gate, exit, points)));
        passed.remove(entry.piece());
    }

    private Set<Tip> onward(Switch junction, List<SwitchType.Connection> connections, Tip arrival) {
        Set<Tip> onward = new LinkedHashSet<>();
        for (SwitchType.Connection connection : connections) {
            Tip one = graph.tip(Objects.requireNonNull(junction.ports().get(connection.one())));
            Tip other = graph.tip(Objects.requireNonNull(junction.ports().get(connection.other())));
            if (one.equals(arrival) || other.equals(arrival)) {
                onward.add(one.equals(arrival) ? other : one);
            }
        }
        return onward;
    }

    private BadInputException refusal(String cause) {
        Switch first = switches.iterator().next();
        return new BadInputException(
                first.position(),
                "the detection section around switch " + first.id() + " " + cause + "; add detectors to it");
    }
}
