package org.railproof.station;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A detection section. It has neighbours (sections or lines) at two ends, and passages from one end to the other.
 *
 * @param relay the track relay, drawn while the section is vacant
 * @param near the neighbours at one end; for points, the stem
 * @param far the neighbours at the other end; for points, plus and then minus; none at a buffer stop
 */
public record Section(String id, String relay, Kind kind, List<String> near, List<String> far, List<Passage> passages) {

    /** The track work, as the factory of that name builds it. */
    public enum Kind {
        PLAIN,
        POINTS,
        CROSSING,
        SINGLE_SLIP,
        DOUBLE_SLIP,
        COMPOUND
    }

    public Section {
        near = List.copyOf(near);
        far = List.copyOf(far);
        passages = List.copyOf(passages);
    }

    public static Section plain(String id, String relay, String near, String far) {
        return of(id, relay, Kind.PLAIN, List.of(new Passage(near, far, Map.of())));
    }

    public static Section bufferStop(String id, String relay, String neighbour) {
        return new Section(id, relay, Kind.PLAIN, List.of(neighbour), List.of(), List.of());
    }

    public static Section points(String id, String relay, String stem, String plus, String minus, String machine) {
        List<Passage> passages = List.of(
                new Passage(stem, plus, Map.of(machine, EndPosition.PLUS)),
                new Passage(stem, minus, Map.of(machine, EndPosition.MINUS)));
        return new Section(id, relay, Kind.POINTS, List.of(stem), List.of(plus, minus), passages);
    }

    /** A diamond crossing: each of the two near neighbours leads to the far one at the same place in its list. */
    public static Section crossing(String id, String relay, List<String> near, List<String> far) {
        List<Passage> passages =
                List.of(new Passage(near.get(0), far.get(0), Map.of()), new Passage(near.get(1), far.get(1), Map.of()));
        return new Section(id, relay, Kind.CROSSING, near, far, passages);
    }

    /** A {@link #doubleSlip} without the curve from the second near neighbour to the first far one. */
    public static Section singleSlip(
            String id, String relay, List<String> near, List<String> far, List<String> machines) {
        return new Section(
                id,
                relay,
                Kind.SINGLE_SLIP,
                near,
                far,
                slip(near, far, machines).subList(0, 3));
    }

    /**
     * A {@link #crossing} with both curves. One machine gives the straight ways in plus and the curves in minus. Of two
     * machines, the first chooses the near neighbour and the second the far one: plus for the first in its list.
     */
    public static Section doubleSlip(
            String id, String relay, List<String> near, List<String> far, List<String> machines) {
        return new Section(id, relay, Kind.DOUBLE_SLIP, near, far, slip(near, far, machines));
    }

    /** Any track work, such as several points. Every {@code from} lies at one end, and every {@code to} at the other. */
    public static Section compound(String id, String relay, List<Passage> passages) {
        return of(id, relay, Kind.COMPOUND, passages);
    }

    private static Section of(String id, String relay, Kind kind, List<Passage> passages) {
        return new Section(
                id,
                relay,
                kind,
                passages.stream().map(Passage::from).distinct().toList(),
                passages.stream().map(Passage::to).distinct().toList(),
                passages);
    }

    private static List<Passage> slip(List<String> near, List<String> far, List<String> machines) {
        return List.of(
                slipPassage(near, 0, far, 0, machines),
                slipPassage(near, 1, far, 1, machines),
                slipPassage(near, 0, far, 1, machines),
                slipPassage(near, 1, far, 0, machines));
    }

    private static Passage slipPassage(List<String> near, int from, List<String> far, int to, List<String> machines) {
        Map<String, EndPosition> points = new LinkedHashMap<>();
        if (machines.size() == 1) {
            points.put(machines.get(0), from == to ? EndPosition.PLUS : EndPosition.MINUS);
        } else {
            points.put(machines.get(0), from == 0 ? EndPosition.PLUS : EndPosition.MINUS);
            points.put(machines.get(1), to == 0 ? EndPosition.PLUS : EndPosition.MINUS);
        }
        return new Passage(near.get(from), far.get(to), points);
    }

    /** Those at the near end, then those at the far end. */
    public List<String> neighbours() {
        return Stream.concat(near.stream(), far.stream()).toList();
    }

    /** The neighbours at the same end as this one, itself included. */
    public List<String> endOf(String neighbour) {
        return near.contains(neighbour) ? near : far;
    }

    /** The neighbours at the other end than this one. */
    public List<String> endOpposite(String neighbour) {
        return near.contains(neighbour) ? far : near;
    }

    /** Whether the neighbour shares its end with another, as the two branches of points do. */
    public boolean isBranch(String neighbour) {
        return endOf(neighbour).size() > 1;
    }

    /** The ways on, for a train that comes from this neighbour. */
    public List<Passage> passagesFrom(String neighbour) {
        return passages.stream().filter(passage -> passage.touches(neighbour)).toList();
    }

    /** The first way between two neighbours, in either direction. */
    public Optional<Passage> passage(String entry, String exit) {
        return passagesFrom(entry).stream()
                .filter(passage -> passage.beyond(entry).equals(exit))
                .findFirst();
    }

    /** The ids of the machines that throw points here. */
    public List<String> machines() {
        return passages.stream()
                .flatMap(passage -> passage.points().keySet().stream())
                .distinct()
                .toList();
    }
}
