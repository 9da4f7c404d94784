package org.railproof.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.snapshot.Topology.Move;

/**
 * Exact reachability as formulas without cycles, so that no two sections can justify each other.
 *
 * <p>One sweep up and down a spanning forest follows any path within the forest. A simple path uses each other edge
 * at most once, so one further sweep for each such edge is enough: on a tree, the formulas are linear in size.
 */
final class Reach {
    private final List<String> sections;
    private final List<Move> schedule = new ArrayList<>();

    Reach(Topology topology) {
        sections = topology.sections();
        List<Move> down = spanningForest(topology);
        List<Move> sweep = new ArrayList<>(
                down.stream().map(move -> new Move(move.to(), move.from())).toList());
        Collections.reverse(sweep);
        sweep.addAll(down);
        Set<Move> inForest = new HashSet<>(sweep);
        List<Move> chords = sections.stream()
                .flatMap(from -> topology.neighboursOf(from).stream().map(to -> new Move(from, to)))
                .filter(move -> !inForest.contains(move))
                .toList();
        schedule.addAll(sweep);
        for (int round = 0; round < chords.size() / 2; round++) {
            schedule.addAll(chords);
            schedule.addAll(sweep);
        }
    }

    /** How many edges lie outside a spanning forest. */
    static int loops(Topology topology) {
        int ends = topology.neighbours().values().stream().mapToInt(List::size).sum();
        return ends / 2 - spanningForest(topology).size();
    }

    /** The edges of a breadth-first forest, each from parent to child, parents first. */
    private static List<Move> spanningForest(Topology topology) {
        List<Move> edges = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (String root : topology.sections()) {
            List<String> queue = new ArrayList<>(seen.add(root) ? List.of(root) : List.of());
            for (int i = 0; i < queue.size(); i++) {
                for (String child : topology.neighboursOf(queue.get(i))) {
                    if (seen.add(child)) {
                        queue.add(child);
                        edges.add(new Move(queue.get(i), child));
                    }
                }
            }
        }
        return edges;
    }

    /** For each section, whether open moves lead to it from a seed. */
    Function<String, Expr> from(Function<String, Expr> seed, Function<Move, Expr> open) {
        Map<String, Expr> reached = new LinkedHashMap<>();
        sections.forEach(section -> reached.put(section, seed.apply(section)));
        Function<String, Expr> lookup = section -> Objects.requireNonNull(reached.get(section));
        for (Move move : schedule) {
            reached.merge(move.to(), Exprs.and(lookup.apply(move.from()), open.apply(move)), Exprs::or);
        }
        return lookup;
    }
}
