package org.railproof.etcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.railproof.etcs.Scenario.Status;
import org.railproof.etcs.Scenario.Track;
import org.railproof.etcs.Scenario.Train;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** The variables of one train. Those that name a track range over the tracks of its own timetable. */
final class Onboard {
    static final Expr NO_TRACK = Exprs.number(0);
    static final Expr STANDSTILL = Exprs.number(0);

    final Train train;
    final Variable status;
    final Variable granted;
    final Variable speed;
    final Variable last;
    final Variable on;
    private final List<Integer> speeds;
    private final Map<Track, Expr> codes = new LinkedHashMap<>();
    private final Map<Track, Variable> todo = new LinkedHashMap<>();
    private final Map<Track, List<Integer>> legs = new HashMap<>();
    private final Expr nothingToEnter;

    Onboard(Train train, ModelBuilder builder) {
        this.train = train;
        String id = train.id();
        List<Track> tracks = train.tracks();
        speeds = Stream.concat(Stream.of(0), tracks.stream().map(Track::speedLimit))
                .distinct()
                .sorted()
                .toList();
        status = builder.state(
                Names.of("st", id),
                labelled(Arrays.asList(Status.values())),
                code(train.initially()).value());
        granted = builder.state(
                Names.of("n", id), new Type.Range(0, train.timetable().size()), 0);
        speed = builder.state(Names.of("v", id), labelled(speeds), 0);
        Type place = trackOrNone(tracks);
        last = builder.state(Names.of("last", id), place, 0);
        on = builder.state(Names.of("on", id), place, 0);
        for (Track track : tracks) {
            codes.put(track, Exprs.number(codes.size() + 1));
            todo.put(track, builder.bool(Names.of("todo", id, track.id()), false));
        }
        nothingToEnter = Exprs.and(
                todo.values().stream().map(flag -> Exprs.not(flag.now())).toList());
        for (int leg = 0; leg < train.timetable().size(); leg++) {
            for (Track track : train.timetable().get(leg).tracks()) {
                legs.computeIfAbsent(track, key -> new ArrayList<>()).add(leg);
            }
        }
    }

    private static Type labelled(List<?> values) {
        return new Type.Enumeration(values.stream()
                .map(value -> value.toString().toLowerCase(Locale.ROOT))
                .toList());
    }

    private static Type trackOrNone(List<Track> tracks) {
        List<String> labels = new ArrayList<>(tracks.stream().map(Track::id).toList());
        String none = "none";
        while (labels.contains(none)) {
            none = "(" + none + ")";
        }
        labels.add(0, none);
        return new Type.Enumeration(labels);
    }

    String id() {
        return train.id();
    }

    List<Track> tracks() {
        return List.copyOf(codes.keySet());
    }

    @SuppressWarnings("EnumOrdinal") // The variable's labels are the constants, in order.
    static Expr code(Status value) {
        return Exprs.number(value.ordinal());
    }

    Expr code(Track track) {
        return Objects.requireNonNull(codes.get(track));
    }

    Expr is(Status value) {
        return Exprs.eq(status.now(), code(value));
    }

    /** Whether a value of {@link #on} or {@link #last} is this track. */
    Expr names(Expr place, Track track) {
        return codes.containsKey(track) ? Exprs.eq(place, code(track)) : Exprs.FALSE;
    }

    Expr isOn(Track track) {
        return names(on.now(), track);
    }

    Expr lastEntered(Track track) {
        return names(last.now(), track);
    }

    Variable todo(Track track) {
        return Objects.requireNonNull(todo.get(track));
    }

    Expr hasAuthorityOver(Track track) {
        return todo.containsKey(track) ? Exprs.or(todo(track).now(), isOn(track)) : Exprs.FALSE;
    }

    Expr hasNothingToEnter() {
        return nothingToEnter;
    }

    Expr hasRoutesLeft() {
        return Exprs.not(granted.is(train.timetable().size()));
    }

    /** The value of {@link #speed} for the track's limit; the values are in the order of the speeds. */
    Expr limitOf(Track track) {
        return Exprs.number(speeds.indexOf(track.speedLimit()));
    }

    /** A step formula: the route at this place in the timetable is granted. */
    Expr isGranted(int leg) {
        return Exprs.and(granted.is(leg), Exprs.ne(granted.next(), granted.now()));
    }

    /** The places in the timetable of the routes over a track. */
    List<Integer> legsOver(Track track) {
        return legs.getOrDefault(track, List.of());
    }
}
