package org.railproof.etcs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railproof.etcs.Scenario.Repair;
import org.railproof.etcs.Scenario.Route;
import org.railproof.etcs.Scenario.Track;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Variable;

/** The variables of the interlocking, and its operations on them. */
final class Trackside {
    private final Scenario scenario;
    private final List<Route> pool = new ArrayList<>();
    private final Map<Set<Track>, Variable> available = new HashMap<>();
    private final Map<Track, List<Route>> poolByTrack = new HashMap<>();
    private final Map<Track, Variable> known = new HashMap<>();
    private final Map<Track, Variable> occupied = new HashMap<>();
    private final Map<Track, Variable> locked = new LinkedHashMap<>();

    Trackside(Scenario scenario, ModelBuilder builder) {
        this.scenario = scenario;
        Stream.concat(scenario.available().stream(), scenario.offers().stream())
                .forEach(route -> addToPool(route, builder));
        Set<Track> knownAtFirst = scenario.available().stream()
                .flatMap(route -> route.tracks().stream())
                .collect(Collectors.toSet());
        for (Track track : scenario.tracks()) {
            known.put(track, builder.bool(Names.of("known", track.id()), knownAtFirst.contains(track)));
            occupied.put(track, builder.bool(Names.of("occ", track.id()), false));
            if (scenario.has(Repair.LOCK)) {
                locked.put(track, builder.bool(Names.of("lock", track.id()), false));
            }
        }
    }

    private void addToPool(Route route, ModelBuilder builder) {
        if (!available.containsKey(route.asSet())) {
            boolean atFirst = scenario.available().contains(route);
            available.put(route.asSet(), builder.bool(Names.of("avail", route.id()), atFirst));
            pool.add(route);
            route.tracks()
                    .forEach(track -> poolByTrack
                            .computeIfAbsent(track, key -> new ArrayList<>())
                            .add(route));
        }
    }

    /** The routes that can ever be available, one for each set of tracks. */
    List<Route> pool() {
        return pool;
    }

    List<Route> poolOver(Track track) {
        return poolByTrack.getOrDefault(track, List.of());
    }

    Variable available(Route route) {
        return Objects.requireNonNull(available.get(route.asSet()));
    }

    Variable known(Track track) {
        return Objects.requireNonNull(known.get(track));
    }

    Variable occupied(Track track) {
        return Objects.requireNonNull(occupied.get(track));
    }

    /** Empty without the repair that locks granted tracks. */
    Optional<Variable> locked(Track track) {
        return Optional.ofNullable(locked.get(track));
    }

    Expr accepts(Route offer) {
        List<Expr> obstacles = new ArrayList<>(List.of(available(offer).now()));
        for (Track track : offer.tracks()) {
            obstacles.add(occupied(track).now());
            locked(track).ifPresent(lock -> obstacles.add(lock.now()));
        }
        return Exprs.and(obstacles.stream().map(Exprs::not).toList());
    }

    void offer(Route route, Effects effects) {
        effects.set(available(route), Exprs.TRUE);
        route.tracks().forEach(track -> effects.set(known(track), Exprs.TRUE));
    }

    /** When a request for a movement authority is granted. */
    Expr grants(Route request) {
        List<Expr> parts = new ArrayList<>(List.of(Exprs.bool(scenario.isInRegion(request))));
        parts.add(Exprs.or(poolOver(request.tracks().get(0)).stream()
                .filter(route -> route.asSet().containsAll(request.tracks()))
                .map(route -> available(route).now())
                .toList()));
        for (Track track : request.tracks()) {
            parts.add(known(track).now());
            parts.add(Exprs.not(occupied(track).now()));
        }
        return Exprs.and(parts);
    }

    void grant(Route request, Effects effects) {
        for (Track track : request.tracks()) {
            withdrawRoutesOver(track, effects);
            locked(track).ifPresent(lock -> effects.set(lock, Exprs.TRUE));
        }
    }

    void enter(Track track, Effects effects) {
        effects.set(occupied(track), Exprs.TRUE);
        withdrawRoutesOver(track, effects);
    }

    void leaveIf(Expr condition, Track track, Effects effects) {
        effects.clearIf(condition, occupied(track));
        locked(track).ifPresent(lock -> effects.clearIf(condition, lock));
    }

    private void withdrawRoutesOver(Track track, Effects effects) {
        poolOver(track).forEach(route -> effects.set(available(route), Exprs.FALSE));
    }
}
