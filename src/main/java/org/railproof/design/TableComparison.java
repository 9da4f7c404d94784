package org.railproof.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railproof.station.Plan;
import org.railproof.station.Route;

/** How a given route table differs from the derived one. Routes are matched by signal and path, never by id. */
public final class TableComparison {
    private final Plan derived;
    private final Map<String, List<String>> givenIds = new HashMap<>();
    private final List<Difference> differences = new ArrayList<>();

    /** Which way a table departs from the derived one. */
    public enum Kind {
        /** The table lacks what the layout calls for, or contradicts it. */
        LACKING,
        /** It leaves out a stop signal, and relies on the conflicts with that signal's routes. */
        WEAKER,
        /** The table asks for more, which is safe. */
        STRICTER,
        /** The layout allows a route that the table does not offer. */
        UNUSED
    }

    /** One difference, as a sentence without its full stop. */
    public record Difference(Kind kind, String text) {}

    private TableComparison(Plan derived) {
        this.derived = derived;
    }

    /** In the order of the given table; then the derived routes that it does not have. */
    public static List<Difference> between(Plan given, Plan derived) {
        TableComparison comparison = new TableComparison(derived);
        for (Route route : given.routes()) {
            comparison
                    .twin(route)
                    .ifPresent(twin -> comparison
                            .givenIds
                            .computeIfAbsent(twin.id(), id -> new ArrayList<>())
                            .add(route.id()));
        }
        for (Route route : given.routes()) {
            comparison
                    .twin(route)
                    .ifPresentOrElse(
                            twin -> comparison.compare(route, twin),
                            () -> comparison.add(
                                    Kind.LACKING,
                                    "route " + route.id() + " " + course(route)
                                            + " does not end at the first signal, open line or buffer stop on its way"));
        }
        derived.routes().stream()
                .filter(route -> !comparison.givenIds.containsKey(route.id()))
                .forEach(route -> comparison.add(Kind.UNUSED, "no route leads " + course(route)));
        return comparison.differences;
    }

    /** Two derived routes can have one path, if they leave its last section by different branches. */
    private Optional<Route> twin(Route route) {
        List<Route> alike = derived.routesFrom(route.signal()).stream()
                .filter(other -> other.path().equals(route.path()))
                .toList();
        return alike.stream()
                .filter(other -> !other.excludes(route))
                .findFirst()
                .or(() -> alike.stream().findFirst());
    }

    private void compare(Route route, Route twin) {
        String owner = "route " + route.id();
        twin.points().forEach((machine, needed) -> {
            if (route.points().get(machine) != needed) {
                add(Kind.LACKING, owner + " does not set machine " + machine + " to " + needed);
            }
        });
        List<String> rivals = twin.conflicts().stream()
                .flatMap(other -> givenIds.getOrDefault(other, List.of()).stream())
                .toList();
        addBeyond(Kind.LACKING, owner + " lacks a conflict with ", rivals, route.conflicts());
        addBeyond(Kind.WEAKER, owner + " does not hold at stop: ", twin.stop(), route.stop());
        addBeyond(Kind.STRICTER, owner + " has the overlap ", route.overlap(), List.of());
        addBeyond(
                Kind.STRICTER,
                owner + " also sets machine ",
                route.points().keySet(),
                twin.points().keySet());
        addBeyond(Kind.STRICTER, owner + " also holds at stop: ", route.stop(), twin.stop());
        List<String> expected = new ArrayList<>(rivals);
        expected.addAll(givenIds.getOrDefault(twin.id(), List.of()));
        addBeyond(Kind.STRICTER, owner + " also conflicts with ", route.conflicts(), expected);
        if (!route.release().equals(twin.release())) {
            boolean later = route.covered().indexOf(route.release().get(0))
                    >= route.covered().indexOf(twin.release().get(0));
            add(
                    later ? Kind.STRICTER : Kind.LACKING,
                    owner + " is released at " + route.release() + ", not at " + twin.release());
        }
    }

    private void addBeyond(Kind kind, String opening, Collection<String> these, Collection<String> those) {
        Set<String> known = new HashSet<>(those);
        String extra = these.stream().filter(known::add).collect(Collectors.joining(", "));
        if (!extra.isEmpty()) {
            add(kind, opening + extra);
        }
    }

    private void add(Kind kind, String text) {
        differences.add(new Difference(kind, text));
    }

    private static String course(Route route) {
        return "from signal " + route.signal() + " over " + String.join(", ", route.path());
    }
}
