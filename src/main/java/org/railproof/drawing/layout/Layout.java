package org.railproof.drawing.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railproof.drawing.layout.Edge.Shape;
import org.railproof.drawing.layout.Spacing.Gap;
import org.railproof.station.Plan;

/**
 * A well-formed track layout, placed. Each node has room of its own on its lane, so labels that stay within that room
 * never overlap. The same plan always gets the same layout.
 */
public final class Layout {
    // Diagonals keep their angle; plain sections are what stretches.
    private static final int DIAGONAL_PULL = 40;
    private static final int TRACKWORK_PULL = 4;
    private static final int PLAIN_PULL = 1;

    private final Scale scale;
    private final List<Node> nodes;
    private final List<Edge> edges;
    private final List<Track> tracks;

    private Layout(Plan plan, Scale scale) {
        this.scale = scale;
        nodes = Unfolding.of(plan);
        edges = nodes.stream()
                .flatMap(node -> node.edges.stream().filter(edge -> edge.left().equals(node)))
                .toList();
        tracks = Track.allOf(nodes);
    }

    public static Layout of(Plan plan, Scale scale) {
        Layout layout = new Layout(plan, scale);
        layout.alignRoads();
        // Lanes depend on where tracks begin and end, and that on the diagonals' lengths: start with the shortest.
        layout.space(layout.gapsAlongEdges());
        layout.chooseLanes();
        List<Gap> gaps = layout.gapsAlongEdges();
        gaps.addAll(layout.gapsWithinLanes());
        layout.edges.forEach(edge -> gaps.addAll(layout.gapsBeside(edge)));
        layout.space(gaps);
        layout.nodes.forEach(layout::centreIfPlain);
        layout.tracks.forEach(layout::extendLines);
        return layout;
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    public List<Edge> edges() {
        return edges;
    }

    public int lanes() {
        return nodes.stream().mapToInt(Node::lane).max().orElse(0) + 1;
    }

    /** All nodes and their room lie between 0 and this. */
    public int width() {
        return tracks.stream().mapToInt(track -> track.to(scale)).max().orElse(0);
    }

    /** A road runs straight over parallel tracks, unless one of them leads to the other. */
    private void alignRoads() {
        Map<Part, Node> firsts = new HashMap<>();
        for (Node node : nodes) {
            Node first = node.part() instanceof Part.Road ? firsts.putIfAbsent(node.part(), node) : null;
            if (first != null) {
                int own = node.column;
                node.column = first.column;
                node.column = Spacing.isSolvable(nodes.size(), gapsAlongEdges()) ? first.column : own;
            }
        }
    }

    private void chooseLanes() {
        int[] lanes = Lanes.choose(new LaneCosts(tracks, scale));
        for (int i = 0; i < lanes.length; i++) {
            for (Node node : tracks.get(i).nodes()) {
                node.lane = lanes[i];
            }
        }
    }

    private List<Gap> gapsAlongEdges() {
        List<Gap> gaps = new ArrayList<>();
        for (Edge edge : edges) {
            Node left = edge.left();
            Node right = edge.right();
            if (edge.shape() == Shape.DIAGONAL) {
                int fall = Math.max(1, Math.abs(left.lane - right.lane));
                gaps.add(new Gap(left.column, right.column, fall * scale.run(), DIAGONAL_PULL));
            } else if (edge.shape() == Shape.LEVEL) {
                gaps.add(apart(left, right, stretches(left) || stretches(right) ? PLAIN_PULL : TRACKWORK_PULL));
            }
        }
        return gaps;
    }

    private static boolean stretches(Node node) {
        return node.part() instanceof Part.Plain || node.part() instanceof Part.Turn;
    }

    private List<Gap> gapsWithinLanes() {
        List<Gap> gaps = new ArrayList<>();
        Map<Integer, Track> latest = new HashMap<>();
        for (Track track : tracks.stream()
                .sorted(Comparator.comparingInt(each -> each.first().x))
                .toList()) {
            Track previous = latest.put(track.first().lane, track);
            if (previous != null) {
                gaps.add(apart(previous.last(), track.first(), 0));
            }
        }
        return gaps;
    }

    /** Keeps a long diagonal clear of the tracks that lie beside it on the lanes that it passes. */
    private List<Gap> gapsBeside(Edge edge) {
        Node left = edge.left();
        Node right = edge.right();
        int fall = Math.abs(right.lane - left.lane);
        if (edge.shape() != Shape.DIAGONAL || fall < 2) {
            return List.of();
        }
        List<Gap> gaps = new ArrayList<>();
        int middle = (left.x + right.x) / 2;
        for (Track track : tracks) {
            int before = Math.abs(track.first().lane - left.lane);
            int after = Math.abs(track.first().lane - right.lane);
            boolean between = before < fall && after < fall;
            if (between && track.to(scale) < middle) {
                int least = scale.room(track.last()).right() + after * scale.run() + scale.run() / 2;
                gaps.add(new Gap(track.last().column, right.column, least, 0));
            } else if (between && track.from(scale) > middle) {
                int least = scale.room(track.first()).left() + before * scale.run() + scale.run() / 2;
                gaps.add(new Gap(left.column, track.first().column, least, 0));
            }
        }
        return gaps;
    }

    private Gap apart(Node left, Node right, int pull) {
        return new Gap(
                left.column,
                right.column,
                scale.room(left).right() + scale.room(right).left(),
                pull);
    }

    private void space(List<Gap> gaps) {
        int[] columns = Spacing.solve(nodes.size(), gaps).orElseThrow();
        nodes.forEach(node -> node.x = columns[node.column]);
        int margin = tracks.stream().mapToInt(track -> track.from(scale)).min().orElse(0);
        nodes.forEach(node -> node.x -= margin);
    }

    private void centreIfPlain(Node node) {
        if (node.part() instanceof Part.Plain
                && node.levelLeft().isPresent()
                && node.levelRight().isPresent()) {
            Node left = node.levelLeft().get();
            Node right = node.levelRight().get();
            int least = left.x + apart(left, node, 0).least();
            int most = right.x - apart(node, right, 0).least();
            node.x = Math.max(least, Math.min(most, (left.x + right.x) / 2));
        }
    }

    /** Open lines run on to the edge of the plan where nothing is in their way. */
    private void extendLines(Track track) {
        int width = width();
        Node first = track.first();
        if (first.part() instanceof Part.Line && isClear(first, 0, first.x)) {
            first.x = scale.room(first).left();
        }
        Node last = track.last();
        if (last.part() instanceof Part.Line && isClear(last, last.x, width)) {
            last.x = width - scale.room(last).right();
        }
    }

    private boolean isClear(Node end, int from, int to) {
        return edges.stream()
                .noneMatch(edge -> !end.edges.contains(edge)
                        && Math.min(edge.left().lane, edge.right().lane) <= end.lane
                        && Math.max(edge.left().lane, edge.right().lane) >= end.lane
                        && edge.right().x >= from
                        && edge.left().x <= to);
    }
}
