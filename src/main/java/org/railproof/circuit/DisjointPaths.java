package org.railproof.circuit;

import static org.railproof.circuit.Currents.MINUS;
import static org.railproof.circuit.Currents.PLUS;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Expr;

/**
 * When a coil's feed and return can avoid each other in a network with diodes. That question is NP-complete, so this
 * sweeps over the links and merges all choices that look alike at the front of the sweep: the work grows with the
 * network's length, and exponentially only with its width.
 *
 * <p>A front is a string with a mark for each node, and last the number of paths that are complete.
 */
final class DisjointPaths {
    // Places 0 and 1 are where the feed and the return start, 2 and 3 where they end.
    private static final int STARTS = 2;
    private static final int TERMINALS = 4;
    private static final char FREE = 0;
    private static final char TAKEN = 1;

    private final Network network;
    private final List<Integer> nodes = new ArrayList<>();
    private final List<Expr> complete = new ArrayList<>();

    private record Edge(int earlier, int later) {}

    DisjointPaths(Network network, List<Integer> inner, int coilIn, int coilOut) {
        this.network = network;
        nodes.addAll(List.of(PLUS, coilOut, coilIn, MINUS));
        nodes.addAll(inner);
    }

    Expr exist() {
        List<Edge> edges = edges();
        int[] lastUse = new int[nodes.size()];
        for (int i = 0; i < edges.size(); i++) {
            lastUse[edges.get(i).earlier] = i;
            lastUse[edges.get(i).later] = i;
        }
        Map<String, Expr> fronts = Map.of(firstFront(), TRUE);
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            network.budget().spend((long) fronts.size() * (3 + nodes.size() / 64));
            Map<String, Expr> next = new LinkedHashMap<>(fronts);
            fronts.forEach((front, condition) -> {
                extend(front, condition, edge.earlier, edge.later, next);
                extend(front, condition, edge.later, edge.earlier, next);
            });
            fronts = next;
            for (int place : List.of(edge.earlier, edge.later)) {
                fronts = lastUse[place] == i ? retire(fronts, place) : fronts;
            }
        }
        return or(complete);
    }

    private List<Edge> edges() {
        Map<Integer, Integer> places = new HashMap<>();
        List<Edge> edges = new ArrayList<>();
        for (int node : nodes) {
            int place = places.size();
            network.around(node).keySet().stream()
                    .filter(places::containsKey)
                    .map(places::get)
                    .sorted()
                    .forEach(earlier -> edges.add(new Edge(earlier, place)));
            places.put(node, place);
        }
        return edges;
    }

    private String firstFront() {
        char[] marks = new char[nodes.size() + 1];
        for (int place = 0; place < TERMINALS; place++) {
            marks[place] = place < STARTS ? headOf(place) : tailOf(place);
        }
        return new String(marks);
    }

    /** Uses the link from one node to another, joining the piece of path that ends there to the one that begins there. */
    private void extend(String front, Expr condition, int from, int to, Map<String, Expr> next) {
        Expr closed = network.conducts(nodes.get(from), nodes.get(to));
        char leaving = front.charAt(from);
        char entering = front.charAt(to);
        if (closed.isFalse() || !(leaving == FREE || isHead(leaving)) || !(entering == FREE || isTail(entering))) {
            return;
        }
        int tail = leaving == FREE ? from : mate(leaving);
        int head = entering == FREE ? to : mate(entering);
        boolean whole = tail < TERMINALS && head < TERMINALS;
        if (tail == to || (whole && head != tail + STARTS)) {
            return;
        }
        char[] marks = front.toCharArray();
        marks[from] = TAKEN;
        marks[to] = TAKEN;
        if (tail >= TERMINALS) {
            marks[tail] = tailOf(head);
        }
        if (head >= TERMINALS) {
            marks[head] = headOf(tail);
        }
        if (whole && ++marks[nodes.size()] == STARTS) {
            complete.add(and(condition, closed));
        } else {
            next.merge(new String(marks), and(condition, closed), (one, other) -> or(one, other));
        }
    }

    /** The node has no more links: a piece of path that stops there is dead. */
    private static Map<String, Expr> retire(Map<String, Expr> fronts, int place) {
        Map<String, Expr> alive = new LinkedHashMap<>();
        fronts.forEach((front, condition) -> {
            if (front.charAt(place) <= TAKEN) {
                char[] marks = front.toCharArray();
                marks[place] = TAKEN;
                alive.merge(new String(marks), condition, (one, other) -> or(one, other));
            }
        });
        return alive;
    }

    /** The mark of a node where the piece of path that begins at {@code tail} ends. */
    private static char headOf(int tail) {
        return (char) (2 + 2 * tail);
    }

    /** The mark of a node where the piece of path that ends at {@code head} begins. */
    private static char tailOf(int head) {
        return (char) (3 + 2 * head);
    }

    private static boolean isHead(char mark) {
        return mark > TAKEN && mark % 2 == 0;
    }

    private static boolean isTail(char mark) {
        return mark > TAKEN && mark % 2 == 1;
    }

    private static int mate(char mark) {
        return mark / 2 - 1;
    }
}
