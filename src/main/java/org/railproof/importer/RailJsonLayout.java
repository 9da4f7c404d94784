package org.railproof.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railproof.design.LayoutBuilder;
import org.railproof.importer.RailJson.End;
import org.railproof.importer.RailJson.Waypoint;
import org.railproof.importer.TrackGraph.Piece;
import org.railproof.importer.TrackGraph.Tip;
import org.railproof.input.BadInputException;
import org.railproof.station.EndPosition;
import org.railproof.station.Names;
import org.railproof.station.Passage;
import org.railproof.station.Section;

/** Turns the zones between detectors into sections, and remembers where each waypoint went. */
final class RailJsonLayout {
    private static final String STUBS =
            "short sections that the file does not have, where two sections would meet twice"
                    + " or points would adjoin a track's end";

    private final TrackGraph graph;
    private final LayoutBuilder layout;
    private final Account account;
    private final Names ids = new Names(List.of());
    private final Set<Tip> entries = new HashSet<>();
    private final Map<Piece, String> sectionOf = new HashMap<>();
    private final Map<Tip, String> neighbours = new HashMap<>();
    private final Set<Joint> adjoining = new HashSet<>();
    private final Map<Tip, Joint> entering = new HashMap<>();
    private final Map<Joint, Tip> entered = new HashMap<>();
    private final Map<String, Waypoint> trackEnds = new HashMap<>();

    /** The move from one section or line into the next. */
    record Joint(String from, String to) {}

    RailJsonLayout(RailJson infrastructure, TrackGraph graph, LayoutBuilder layout, Account account) {
        this.graph = graph;
        this.layout = layout;
        this.account = account;
        infrastructure.routes().forEach(route -> entries.add(graph.behind(route.entry(), route.towards())));
        Set<Piece> seen = new HashSet<>();
        List<Zone> zones = new ArrayList<>();
        for (Piece piece : graph.pieces()) {
            if (!seen.contains(piece)) {
                Zone zone = new Zone(graph, piece);
                seen.addAll(zone.pieces());
                if (isReachable(zone)) {
                    zones.add(zone);
                    String id = ids.fresh(zone.wantedName());
                    zone.pieces().forEach(member -> sectionOf.put(member, id));
                }
            }
        }
        zones.forEach(this::addSection);
    }

    /** The move that takes a train past a waypoint, into the piece behind it. */
    Optional<Joint> entering(Tip tip) {
        return Optional.ofNullable(entering.get(tip));
    }

    /** The piece that a move enters, if it passes a waypoint. */
    Optional<Tip> entered(Joint joint) {
        return Optional.ofNullable(entered.get(joint));
    }

    /** The buffer stop that a line stands for, or that a section ends at. */
    Optional<Waypoint> trackEnd(String id) {
        return Optional.ofNullable(trackEnds.get(id));
    }

    private boolean isReachable(Zone zone) {
        if (zone.gates().stream().anyMatch(gate -> graph.hasDetectorAt(gate) || entries.contains(gate))) {
            return true;
        }
        zone.pieces().stream()
                .filter(piece -> graph.length(piece) > 0 || zone.pieces().size() > 1)
                .forEach(
                        piece -> account.dropped.add("tracks or parts of them that no train can reach", piece.track()));
        return false;
    }

    private void addSection(Zone zone) {
        String id = section(zone.pieces().get(0));
        List<Zone.Way> ways = zone.ways();
        if (ways.size() == 1 && ways.get(0).points().isEmpty()) {
            for (List<Tip> ends : List.of(
                    List.of(ways.get(0).from(), ways.get(0).to()),
                    List.of(ways.get(0).to(), ways.get(0).from()))) {
                if (isDeadEnd(ends.get(0))) {
                    addBufferStop(id, neighbour(ends.get(1), ways), ends.get(0));
                    return;
                }
            }
        }
        List<Passage> passages = ways.stream()
                .map(way -> new Passage(neighbour(way.from(), ways), neighbour(way.to(), ways), way.points()))
                .toList();
        layout.section(simplest(Section.compound(id, layout.track(id), passages)));
    }

    private static Section simplest(Section section) {
        List<Passage> passages = section.passages();
        if (passages.size() == 1 && section.machines().isEmpty()) {
            return Section.plain(
                    section.id(),
                    section.relay(),
                    passages.get(0).from(),
                    passages.get(0).to());
        }
        if (passages.size() == 2
                && section.machines().isEmpty()
                && section.neighbours().size() == 4) {
            return Section.crossing(section.id(), section.relay(), section.near(), section.far());
        }
        if (passages.size() == 2
                && section.machines().size() == 1
                && section.neighbours().size() == 3) {
            String stem = (section.near().size() == 1 ? section.near() : section.far()).get(0);
            int plus = passages.get(0).points().containsValue(EndPosition.PLUS) ? 0 : 1;
            return Section.points(
                    section.id(),
                    section.relay(),
                    stem,
                    passages.get(plus).beyond(stem),
                    passages.get(1 - plus).beyond(stem),
                    section.machines().get(0));
        }
        return section;
    }

    private String neighbour(Tip gate, List<Zone.Way> ways) {
        if (!neighbours.containsKey(gate)) {
            if (graph.hasDetectorAt(gate)) {
                joinAcrossDetector(gate);
            } else if (isDeadEnd(gate)) {
                neighbours.put(gate, stub(gate));
                addBufferStop(neighbour(gate, ways), section(gate.piece()), gate);
            } else {
                joinToLine(gate, ways);
            }
        }
        return Objects.requireNonNull(neighbours.get(gate));
    }

    private void joinAcrossDetector(Tip gate) {
        String here = section(gate.piece());
        String there = section(gate.across().piece());
        if (here.equals(there)) {
            Waypoint detector = graph.cutAt(gate).orElseThrow();
            throw new BadInputException(
                    detector.position(), "detector " + detector.id() + " has the same detection section on both sides");
        }
        Optional<String> stub = adjoining.add(new Joint(here, there)) ? Optional.empty() : Optional.of(stub(gate));
        adjoining.add(new Joint(there, here));
        stub.ifPresent(id -> layout.plain(id, here, there));
        neighbours.put(gate, stub.orElse(there));
        neighbours.put(gate.across(), stub.orElse(here));
        noteEntry(gate, new Joint(stub.orElse(there), here));
        noteEntry(gate.across(), new Joint(stub.orElse(here), there));
    }

    private void joinToLine(Tip gate, List<Zone.Way> ways) {
        Optional<Waypoint> bufferStop = graph.cutAt(gate);
        String line = ids.fresh(bufferStop
                .map(Waypoint::id)
                .orElse(gate.piece().track() + (gate.end() == End.END ? "_end" : "_begin")));
        layout.line(line);
        bufferStop.ifPresent(stop -> trackEnds.put(line, stop));
        account.derived.add(
                bufferStop.isPresent()
                        ? "open lines for the buffer stops where routes start, so that trains can enter and leave there"
                        : "open lines for the track ends that have no buffer stop",
                line);
        String inner = section(gate.piece());
        boolean alone = ways.stream().allMatch(way -> way.from().equals(gate))
                || ways.stream().allMatch(way -> way.to().equals(gate));
        String first = alone ? inner : stub(gate);
        if (!alone) {
            layout.plain(first, line, inner);
        }
        neighbours.put(gate, alone ? line : first);
        noteEntry(gate, new Joint(line, first));
    }

    private void addBufferStop(String id, String neighbour, Tip gate) {
        layout.section(Section.bufferStop(id, layout.track(id), neighbour));
        trackEnds.put(id, graph.cutAt(gate).orElseThrow());
    }

    private String stub(Tip gate) {
        String id = ids.fresh(gate.piece().track() + "_stub");
        account.derived.add(STUBS, id);
        return id;
    }

    private void noteEntry(Tip gate, Joint joint) {
        entering.put(gate, joint);
        entered.put(joint, gate);
    }

    /** A buffer stop where no route starts. */
    private boolean isDeadEnd(Tip gate) {
        return graph.cutAt(gate).isPresent() && !graph.hasDetectorAt(gate) && !entries.contains(gate);
    }

    private String section(Piece piece) {
        return Objects.requireNonNull(sectionOf.get(piece));
    }
}
