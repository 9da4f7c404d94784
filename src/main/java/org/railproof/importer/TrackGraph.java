package org.railproof.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.railproof.importer.RailJson.End;
import org.railproof.importer.RailJson.Port;
import org.railproof.importer.RailJson.Switch;
import org.railproof.importer.RailJson.Waypoint;

/** RailJSON tracks, cut into pieces at every detector and buffer stop. */
final class TrackGraph {
    private final Map<String, List<Waypoint>> cuts = new LinkedHashMap<>();
    private final Map<String, NavigableMap<Double, Waypoint>> cutsByOffset = new HashMap<>();
    private final Map<String, Double> lengths = new HashMap<>();
    private final Map<Waypoint, Piece> piecesBefore = new HashMap<>();
    private final Map<Tip, Switch> switches = new HashMap<>();

    /** The stretch of a track that has so many cuts before it. */
    record Piece(String track, int index) {
        List<Tip> tips() {
            return List.of(new Tip(this, End.BEGIN), new Tip(this, End.END));
        }
    }

    /** One end of a piece. A switch lies there, or a cut, or nothing. */
    record Tip(Piece piece, End end) {
        Tip opposite() {
            return new Tip(piece, end.opposite());
        }

        /** The tip that faces this one across a cut. */
        Tip across() {
            return new Tip(new Piece(piece.track, piece.index + (end == End.END ? 1 : -1)), end.opposite());
        }
    }

    TrackGraph(RailJson infrastructure) {
        for (RailJson.Track track : infrastructure.tracks()) {
            cuts.put(track.id(), new ArrayList<>());
            lengths.put(track.id(), track.length());
        }
        for (Waypoint waypoint : infrastructure.waypoints().stream()
                .sorted(Comparator.comparingDouble(Waypoint::offset))
                .toList()) {
            piecesBefore.put(
                    waypoint, new Piece(waypoint.track(), cuts(waypoint.track()).size()));
            cuts(waypoint.track()).add(waypoint);
            cutsByOffset
                    .computeIfAbsent(waypoint.track(), track -> new TreeMap<>())
                    .put(waypoint.offset(), waypoint);
        }
        for (Switch junction : infrastructure.switches()) {
            junction.ports().values().forEach(port -> switches.put(tip(port), junction));
        }
    }

    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        cuts.forEach((track, along) -> {
            for (int index = 0; index <= along.size(); index++) {
                pieces.add(new Piece(track, index));
            }
        });
        return pieces;
    }

    /** In order along the track. */
    private List<Waypoint> cuts(String track) {
        return Objects.requireNonNull(cuts.get(track));
    }

    Tip tip(Port port) {
        return new Tip(
                new Piece(
                        port.track(),
                        port.end() == End.BEGIN ? 0 : cuts(port.track()).size()),
                port.end());
    }

    /** The tip by which a train enters a piece when it passes the waypoint in this direction. */
    Tip behind(Waypoint waypoint, End towards) {
        Tip before = new Tip(Objects.requireNonNull(piecesBefore.get(waypoint)), End.END);
        return towards == End.END ? before.across() : before;
    }

    /** The first cut that a train meets on the signal's track, from the signal on. */
    Optional<Waypoint> firstCutAhead(RailJson.TrackSignal signal) {
        return Optional.ofNullable(cutsByOffset.get(signal.track()))
                .map(along -> signal.towards() == End.END
                        ? along.ceilingEntry(signal.offset())
                        : along.floorEntry(signal.offset()))
                .map(Map.Entry::getValue);
    }

    Optional<Switch> switchAt(Tip tip) {
        return Optional.ofNullable(switches.get(tip));
    }

    Optional<Waypoint> cutAt(Tip tip) {
        List<Waypoint> along = cuts(tip.piece.track);
        int index = tip.piece.index - (tip.end == End.BEGIN ? 1 : 0);
        return index >= 0 && index < along.size() ? Optional.of(along.get(index)) : Optional.empty();
    }

    boolean hasDetectorAt(Tip tip) {
        return cutAt(tip)
                .filter(cut -> cut.marker() == RailJson.Marker.DETECTOR)
                .isPresent();
    }

    double length(Piece piece) {
        double whole = Objects.requireNonNull(lengths.get(piece.track));
        return cutAt(new Tip(piece, End.END)).map(Waypoint::offset).orElse(whole)
                - cutAt(new Tip(piece, End.BEGIN)).map(Waypoint::offset).orElse(0.0);
    }
}
