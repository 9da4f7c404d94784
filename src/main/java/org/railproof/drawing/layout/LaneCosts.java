package org.railproof.drawing.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.railproof.drawing.layout.Edge.Shape;
import org.railproof.station.Passage;

/** How bad it looks to put the tracks on given lanes. Tracks are known by their place in the list. */
final class LaneCosts {
    static final int UNPLACED = Integer.MIN_VALUE;

    private static final int PER_LANE = 10;
    private static final int FALSE_CROSSING = 300;
    private static final int FLAT_DIAGONAL = 200;
    private static final int KINKED_CROSSING = 2000;

    /** A diagonal or turn, with the other tracks that pass where it lies. */
    @SuppressWarnings("ArrayRecordComponent") // It is read in the innermost loop, and never compared.
    private record Link(int one, int other, int[] passing) {}

    /** A diagonal way over a crossing, which must come from above and leave below, or the reverse. */
    private record Through(int before, int crossing, int after) {}

    private final List<Link> links = new ArrayList<>();
    private final List<Through> throughs = new ArrayList<>();
    private final List<List<Integer>> linked = new ArrayList<>();
    private final Map<Node, Integer> trackOf = new HashMap<>();
    private final int[] from;
    private final int[] to;

    LaneCosts(List<Track> tracks, Scale scale) {
        from = tracks.stream().mapToInt(track -> track.from(scale)).toArray();
        to = tracks.stream().mapToInt(track -> track.to(scale)).toArray();
        for (Track track : tracks) {
            track.nodes().forEach(node -> trackOf.put(node, linked.size()));
            linked.add(new ArrayList<>());
        }
        tracks.stream().flatMap(track -> track.nodes().stream()).forEach(node -> {
            node.edges.stream()
                    .filter(edge -> edge.shape() != Shape.LEVEL && edge.left().equals(node))
                    .forEach(this::addLink);
            if (node.part() instanceof Part.Crossing crossing) {
                crossing.section().passages().subList(0, 2).forEach(way -> addThrough(node, way));
            }
        });
    }

    private void addLink(Edge edge) {
        int one = track(edge.left());
        int other = track(edge.right());
        int middle = (edge.left().x + edge.right().x) / 2;
        int[] passing = IntStream.range(0, from.length)
                .filter(track -> track != one && track != other && from[track] <= middle && middle <= to[track])
                .toArray();
        links.add(new Link(one, other, passing));
        linked.get(one).add(other);
        linked.get(other).add(one);
    }

    private void addThrough(Node crossing, Passage way) {
        List<Integer> ends = crossing.edges.stream()
                .filter(edge -> edge.shape() == Shape.DIAGONAL
                        && edge.wayAt(crossing).passages().contains(way))
                .map(edge -> track(edge.other(crossing)))
                .toList();
        if (ends.size() == 2) {
            throughs.add(new Through(ends.get(0), track(crossing), ends.get(1)));
        }
    }

    private int track(Node node) {
        return Objects.requireNonNull(trackOf.get(node));
    }

    int tracks() {
        return from.length;
    }

    int length(int track) {
        return to[track] - from[track];
    }

    List<Integer> linkedTo(int track) {
        return linked.get(track);
    }

    boolean overlap(int one, int other) {
        return from[one] < to[other] && from[other] < to[one];
    }

    /** About how many steps one call of {@link #of} takes. */
    long effort() {
        return tracks()
                + links.stream().mapToLong(link -> 1 + link.passing().length).sum();
    }

    /** The cost among the tracks that are placed. */
    long of(int[] lanes) {
        long cost = 0;
        for (Link link : links) {
            int top = Math.min(lanes[link.one()], lanes[link.other()]);
            int bottom = Math.max(lanes[link.one()], lanes[link.other()]);
            if (top != UNPLACED) {
                cost += top == bottom ? FLAT_DIAGONAL : (long) PER_LANE * (bottom - top);
                for (int track : link.passing()) {
                    cost += top < lanes[track] && lanes[track] < bottom ? FALSE_CROSSING : 0;
                }
            }
        }
        for (Through through : throughs) {
            int before = lanes[through.before()];
            int crossing = lanes[through.crossing()];
            int after = lanes[through.after()];
            boolean placed = before != UNPLACED && crossing != UNPLACED && after != UNPLACED;
            cost += placed && Integer.signum(before - crossing) * Integer.signum(after - crossing) >= 0
                    ? KINKED_CROSSING
                    : 0;
        }
        return cost;
    }
}
