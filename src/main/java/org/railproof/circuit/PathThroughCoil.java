package org.railproof.circuit;

import static org.railproof.circuit.Currents.MINUS;
import static org.railproof.circuit.Currents.PLUS;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railproof.circuit.Network.Link;
import org.railproof.model.Expr;

/**
 * When a path from + to - that repeats no node runs through a coil. That takes a feed from + to one end of the coil and
 * a return from the other end to -, with no node in common. Plain reachability is not enough: it would energise a coil
 * on a loop that hangs from one node.
 */
final class PathThroughCoil {
    private final Network network;
    private final int first;
    private final int second;

    /** Current enters the coil at {@code in} and leaves it at {@code out}. */
    private record Direction(int in, int out) {}

    /** Takes the network over, and changes it. */
    PathThroughCoil(Network network, int first, int second) {
        this.network = network;
        this.first = first;
        this.second = second;
    }

    Expr exists() {
        List<Direction> directions = List.of(new Direction(first, second), new Direction(second, first)).stream()
                .filter(direction -> direction.in != MINUS && direction.out != PLUS)
                .toList();
        keepContestedNodes(directions);
        List<Integer> contested = network.nodes().stream().filter(this::isInner).toList();
        if (contested.isEmpty()) {
            return or(directions.stream()
                    .map(direction -> and(direct(network, PLUS, direction.in), direct(network, direction.out, MINUS)))
                    .toList());
        }
        if (contested.stream().noneMatch(this::hasDiode)) {
            return noNodeCutsOff(contested);
        }
        return or(directions.stream()
                .map(direction ->
                        new DisjointPaths(network, network.sweep(contested), direction.in, direction.out).exist())
                .toList());
    }

    /** Eliminates every node that the feed and the return cannot both want. Usually that is all of them. */
    private void keepContestedNodes(List<Direction> directions) {
        Set<Integer> useful = new HashSet<>();
        Set<Integer> contested = new HashSet<>();
        for (Direction direction : directions) {
            Set<Integer> feed = between(PLUS, direction.in);
            Set<Integer> back = between(direction.out, MINUS);
            useful.addAll(feed);
            useful.addAll(back);
            feed.stream().filter(back::contains).forEach(contested::add);
        }
        network.nodes().stream()
                .filter(node -> isInner(node) && !useful.contains(node))
                .forEach(network::remove);
        network.eliminate(node -> isInner(node) && !contested.contains(node));
        network.eliminate(this::isInner, Network.SINGLE_LANE);
    }

    private Set<Integer> between(int start, int end) {
        if (start == end) {
            return Set.of();
        }
        Set<Integer> nodes = network.flood(
                start, (from, to) -> isInner(to) && !network.conducts(from, to).isFalse());
        nodes.retainAll(network.flood(
                end, (to, from) -> isInner(from) && !network.conducts(from, to).isFalse()));
        return nodes;
    }

    /** A diode next to a pole does not count, since current passes there in one direction anyway. */
    private boolean hasDiode(int node) {
        return network.around(node).entrySet().stream()
                .anyMatch(link -> link.getKey() > MINUS && link.getValue().oneWay());
    }

    /** Menger's theorem: two disjoint paths join the poles to the coil's ends unless one node separates the two pairs. */
    private Expr noNodeCutsOff(List<Integer> inner) {
        Network closure = network.copy().eliminate(this::isInner);
        Expr feedFirst = closure.conducts(PLUS, first);
        Expr feedSecond = closure.conducts(PLUS, second);
        Expr backFirst = closure.conducts(first, MINUS);
        Expr backSecond = closure.conducts(second, MINUS);
        List<Expr> uncut = new ArrayList<>(List.of(
                or(feedFirst, feedSecond),
                or(backFirst, backSecond),
                or(feedFirst, backFirst),
                or(feedSecond, backSecond)));
        leaveOutEach(pairsMerged(), inner, uncut);
        return and(uncut);
    }

    /** The network with both poles as {@code PLUS}, and both ends of the coil as {@code first}. */
    private Network pairsMerged() {
        Network merged = new Network(network.budget());
        for (int node : network.nodes()) {
            network.around(node).forEach((other, link) -> {
                if (node < other) {
                    Expr closed = node == MINUS ? link.back() : link.away();
                    merged.join(representative(node), representative(other), Link.both(closed));
                }
            });
        }
        return merged;
    }

    private int representative(int node) {
        return node == MINUS ? PLUS : node == second ? first : node;
    }

    /** Adds, for each node, when the pairs are joined without it. Each half shares the elimination of the other. */
    private void leaveOutEach(Network merged, List<Integer> nodes, List<Expr> uncut) {
        if (nodes.size() == 1) {
            uncut.add(merged.conducts(PLUS, first));
            return;
        }
        List<Integer> order = network.sweep(nodes);
        List<Integer> near = order.subList(0, order.size() / 2);
        List<Integer> far = order.subList(order.size() / 2, order.size());
        leaveOutEach(merged.copy().eliminate(Set.copyOf(far)::contains), near, uncut);
        leaveOutEach(merged.eliminate(Set.copyOf(near)::contains), far, uncut);
    }

    private boolean isInner(int node) {
        return node > MINUS && node != first && node != second;
    }

    private static Expr direct(Network network, int from, int to) {
        return from == to ? TRUE : network.conducts(from, to);
    }
}
