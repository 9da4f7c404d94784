package org.railproof.station;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A track layout and its route table, in order of declaration, with look-ups in constant time. It need not be
 * well-formed. A look-up of one object by an id that does not exist throws {@link NoSuchElementException}. Immutable.
 */
public final class Plan {
    private final String name;
    private final List<String> lines;
    private final List<Section> sections;
    private final List<Machine> machines;
    private final List<Signal> signals;
    private final List<LevelCrossing> levelCrossings;
    private final List<Route> routes;

    private final Set<String> lineIds;
    private final Map<String, List<Section>> sectionsById;
    private final Map<String, List<Section>> sectionsByMachine;
    private final Map<String, List<Machine>> machinesById;
    private final Map<String, List<Signal>> signalsById;
    private final Map<String, List<Signal>> signalsByFrom;
    private final Map<String, List<LevelCrossing>> levelCrossingsBySection;
    private final Map<String, List<Route>> routesById;
    private final Map<String, List<Route>> routesBySignal;
    private final Map<String, List<Route>> routesByLock;
    private final Map<String, List<Route>> routesBySection;
    private final Map<String, List<Route>> routesByMachine;

    public Plan(
            String name,
            List<String> lines,
            List<Section> sections,
            List<Machine> machines,
            List<Signal> signals,
            List<LevelCrossing> levelCrossings,
            List<Route> routes) {
        this.name = name;
        this.lines = List.copyOf(lines);
        this.sections = List.copyOf(sections);
        this.machines = List.copyOf(machines);
        this.signals = List.copyOf(signals);
        this.levelCrossings = List.copyOf(levelCrossings);
        this.routes = List.copyOf(routes);
        lineIds = Set.copyOf(lines);
        sectionsById = index(sections, section -> List.of(section.id()));
        sectionsByMachine = index(sections, Section::machines);
        machinesById = index(machines, machine -> List.of(machine.id()));
        signalsById = index(signals, signal -> List.of(signal.id()));
        signalsByFrom = index(signals, signal -> List.of(signal.from()));
        levelCrossingsBySection = index(levelCrossings, LevelCrossing::sections);
        routesById = index(routes, route -> List.of(route.id()));
        routesBySignal = index(routes, route -> List.of(route.signal()));
        routesByLock = index(routes, route -> List.of(route.lock()));
        routesBySection = index(routes, Route::covered);
        routesByMachine = index(routes, route -> route.points().keySet());
    }

    /** The same layout with another route table. */
    public Plan withRoutes(List<Route> table) {
        return new Plan(name, lines, sections, machines, signals, levelCrossings, table);
    }

    public String name() {
        return name;
    }

    /** The open-line ends. */
    public List<String> lines() {
        return lines;
    }

    public List<Section> sections() {
        return sections;
    }

    public List<Machine> machines() {
        return machines;
    }

    public List<Signal> signals() {
        return signals;
    }

    public List<LevelCrossing> levelCrossings() {
        return levelCrossings;
    }

    public List<Route> routes() {
        return routes;
    }

    /** The locking relays, each once. */
    public List<String> locks() {
        return routes.stream().map(Route::lock).distinct().toList();
    }

    /** Every relay that the plan names, each once. */
    public List<String> relays() {
        return RelayUse.in(this).stream().map(RelayUse::relay).distinct().toList();
    }

    public boolean isLine(String id) {
        return lineIds.contains(id);
    }

    public boolean isSection(String id) {
        return sectionsById.containsKey(id);
    }

    public boolean isMachine(String id) {
        return machinesById.containsKey(id);
    }

    public boolean isSignal(String id) {
        return signalsById.containsKey(id);
    }

    public boolean isRoute(String id) {
        return routesById.containsKey(id);
    }

    public Section section(String id) {
        return first(sectionsById, id);
    }

    public Machine machine(String id) {
        return first(machinesById, id);
    }

    public Signal signal(String id) {
        return first(signalsById, id);
    }

    public Route route(String id) {
        return first(routesById, id);
    }

    /** The signal that governs the move from one section or line into the next. */
    public Optional<Signal> signalBetween(String from, String to) {
        return all(signalsByFrom, from).stream()
                .filter(signal -> signal.to().equals(to))
                .findFirst();
    }

    public List<Section> sectionsThrownBy(String machine) {
        return all(sectionsByMachine, machine);
    }

    /** The section of plain points that has this machine to itself, if there is one. */
    public Optional<Section> pointsOwning(String machine) {
        List<Section> thrown = sectionsThrownBy(machine);
        return thrown.size() == 1 && thrown.get(0).kind() == Section.Kind.POINTS
                ? Optional.of(thrown.get(0))
                : Optional.empty();
    }

    /** The level crossings on a route's path. */
    public List<LevelCrossing> levelCrossingsOn(Route route) {
        return route.path().stream()
                .flatMap(section -> all(levelCrossingsBySection, section).stream())
                .distinct()
                .toList();
    }

    public List<Route> routesFrom(String signal) {
        return all(routesBySignal, signal);
    }

    public List<Route> routesLockedBy(String lock) {
        return all(routesByLock, lock);
    }

    /** The routes that have the section in their path or overlap. */
    public List<Route> routesCovering(String section) {
        return all(routesBySection, section);
    }

    /** The routes that give the machine a position. */
    public List<Route> routesSetting(String machine) {
        return all(routesByMachine, machine);
    }

    private static <T> Map<String, List<T>> index(List<T> items, Function<T, Collection<String>> keys) {
        Map<String, List<T>> index = new HashMap<>();
        for (T item : items) {
            for (String key : new LinkedHashSet<>(keys.apply(item))) {
                index.computeIfAbsent(key, absent -> new ArrayList<>()).add(item);
            }
        }
        index.replaceAll((key, found) -> List.copyOf(found));
        return index;
    }

    private static <T> List<T> all(Map<String, List<T>> index, String key) {
        return index.getOrDefault(key, List.of());
    }

    private static <T> T first(Map<String, List<T>> index, String id) {
        List<T> found = all(index, id);
        if (found.isEmpty()) {
            throw new NoSuchElementException(id);
        }
        return found.get(0);
    }

    private List<Object> parts() {
        return List.of(name, lines, sections, Set.copyOf(machines), signals, levelCrossings, routes);
    }

    /** The order of the machines does not count: a station file declares most of them with their sections. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return parts().toString();
    }
}
