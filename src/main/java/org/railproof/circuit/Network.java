package org.railproof.circuit;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.or;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import org.railproof.model.Expr;

/**
 * A graph whose links conduct under conditions. Eliminating a node joins its neighbours directly (the star-mesh
 * transformation), so every formula is built from earlier ones, and current cannot justify itself round a loop.
 */
final class Network {
    /** Two paths that share no node cannot both pass a node with so few neighbours, so eliminating it loses nothing. */
    static final int SINGLE_LANE = 3;

    private final Map<Integer, Map<Integer, Link>> links = new LinkedHashMap<>();
    private final Budget budget;

    /** When current can run away from a node over a link, and back; {@code oneWay} if a diode is part of it. */
    record Link(Expr away, Expr back, boolean oneWay) {
        private static final Link NONE = both(FALSE);

        static Link both(Expr closed) {
            return new Link(closed, closed, false);
        }

        Link reversed() {
            return oneWay ? new Link(back, away, true) : this;
        }

        Link then(Link next) {
            Expr there = and(away, next.away);
            return oneWay || next.oneWay ? new Link(there, and(back, next.back), true) : both(there);
        }

        Link beside(Link other) {
            Expr there = or(away, other.away);
            return oneWay || other.oneWay ? new Link(there, or(back, other.back), true) : both(there);
        }
    }

    private record Waiting(int node, int degree, int turn) {}

    Network(Budget budget) {
        this.budget = budget;
    }

    Budget budget() {
        return budget;
    }

    Network copy() {
        Network copy = new Network(budget);
        links.forEach((node, around) -> copy.links.put(node, new LinkedHashMap<>(around)));
        budget.spend(links.size());
        return copy;
    }

    void join(int from, int to, Link link) {
        if (from == to || (link.away.isFalse() && link.back.isFalse())) {
            return;
        }
        Map<Integer, Link> around = links.computeIfAbsent(from, node -> new LinkedHashMap<>());
        Link joined = around.merge(to, link, Link::beside);
        links.computeIfAbsent(to, node -> new LinkedHashMap<>()).put(from, joined.reversed());
    }

    List<Integer> nodes() {
        return List.copyOf(links.keySet());
    }

    Map<Integer, Link> around(int node) {
        return links.getOrDefault(node, Map.of());
    }

    /** When current can run over the direct link between two nodes. */
    Expr conducts(int from, int to) {
        return around(from).getOrDefault(to, Link.NONE).away;
    }

    void remove(int node) {
        around(node).keySet().forEach(neighbour -> around(neighbour).remove(node));
        links.remove(node);
    }

    /** Eliminates the chosen nodes. */
    Network eliminate(IntPredicate chosen) {
        return eliminate(chosen, Integer.MAX_VALUE);
    }

    /** Eliminates chosen nodes, those with the fewest neighbours first, while they have at most {@code most}. */
    Network eliminate(IntPredicate chosen, int most) {
        // A node whose neighbour has just gone waits its turn, so that long chains give shallow formulas.
        PriorityQueue<Waiting> queue =
                new PriorityQueue<>(Comparator.comparingInt(Waiting::degree).thenComparingInt(Waiting::turn));
        Map<Integer, Integer> turns = new LinkedHashMap<>();
        int turn = 0;
        Collection<Integer> touched = nodes();
        while (true) {
            for (int node : touched) {
                if (chosen.test(node)) {
                    turns.put(node, turn);
                    queue.add(new Waiting(node, Math.max(2, around(node).size()), turn++));
                }
            }
            Waiting next = queue.poll();
            if (next == null || next.degree > most) {
                return this;
            }
            touched = turns.remove(next.node, next.turn) ? bypass(next.node) : List.of();
        }
    }

    private List<Integer> bypass(int node) {
        List<Integer> neighbours = new ArrayList<>(around(node).keySet());
        List<Link> spokes = new ArrayList<>(around(node).values());
        remove(node);
        budget.spend((long) spokes.size() * (spokes.size() - 1) / 2);
        for (int i = 0; i < spokes.size(); i++) {
            Link inwards = spokes.get(i).reversed();
            for (int j = i + 1; j < spokes.size(); j++) {
                join(neighbours.get(i), neighbours.get(j), inwards.then(spokes.get(j)));
            }
        }
        return neighbours;
    }

    /** The nodes that can be reached by allowed steps, nearest first, beginning with the start. */
    Set<Integer> flood(int start, BiPredicate<Integer, Integer> allowed) {
        Set<Integer> reached = new LinkedHashSet<>(List.of(start));
        Deque<Integer> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            int node = pending.poll();
            for (int neighbour : around(node).keySet()) {
                if (allowed.test(node, neighbour) && reached.add(neighbour)) {
                    pending.add(neighbour);
                }
            }
        }
        return reached;
    }

    /** The nodes in an order that sweeps each connected part from one rim to the other, keeping the front short. */
    List<Integer> sweep(Collection<Integer> nodes) {
        Set<Integer> among = new LinkedHashSet<>(nodes);
        Set<Integer> order = new LinkedHashSet<>();
        for (int node : nodes) {
            if (!order.contains(node)) {
                List<Integer> part = List.copyOf(flood(node, (from, to) -> among.contains(to)));
                order.addAll(flood(part.get(part.size() - 1), (from, to) -> among.contains(to)));
            }
        }
        return List.copyOf(order);
    }
}
