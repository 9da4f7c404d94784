package org.railproof.ltl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.railproof.model.Expr;

/**
 * A generalised Büchi automaton for a formula, whose states are sets of obligations. It accepts a run that puts off no
 * until for ever. State 0 is the start, and only edges that can lead to acceptance are kept.
 */
final class Automaton {
    static final int START = 0;

    /** A move that reads one state of the system. */
    record Edge(int from, Expr condition, int to, Set<Formula> postponed) {}

    private final List<Set<Formula>> states = new ArrayList<>();
    private final Map<Set<Formula>, Integer> numbers = new HashMap<>();
    private final List<List<Edge>> outgoing = new ArrayList<>();
    private final List<BitSet> reachable = new ArrayList<>();
    private final BitSet accepting = new BitSet();

    Automaton(Formula formula) {
        Tableau tableau = new Tableau();
        number(Tableau.obligations(formula));
        while (outgoing.size() < states.size()) {
            int from = outgoing.size();
            List<Edge> edges = new ArrayList<>();
            tableau.ways(states.get(from))
                    .forEach((rest, condition) ->
                            edges.add(new Edge(from, condition, number(rest.obligations()), rest.postponed())));
            outgoing.add(edges);
        }
        IntStream.range(0, states.size()).forEach(state -> reachable.add(reach(state)));
        IntStream.range(0, states.size()).filter(this::liesOnAcceptingLoop).forEach(accepting::set);
    }

    List<Edge> edges() {
        return outgoing.stream()
                .flatMap(List::stream)
                .filter(edge -> reachable.get(edge.to()).intersects(accepting))
                .toList();
    }

    /** Whether nothing is left to meet, so that every continuation is accepted. */
    boolean isDone(int state) {
        return states.get(state).isEmpty();
    }

    /** Whether every accepted run is known to be accepted after a finite prefix. */
    boolean acceptsByPrefix() {
        return accepting.stream().allMatch(this::isDone);
    }

    /** Whether an accepted run can take this edge again and again. */
    boolean canRecur(Edge edge) {
        return accepting.get(edge.from()) && reachable.get(edge.to()).get(edge.from());
    }

    private int number(Set<Formula> state) {
        if (states.size() > Tableau.LIMIT) {
            throw new FormulaTooLarge(Tableau.LIMIT);
        }
        return numbers.computeIfAbsent(state, fresh -> {
            states.add(fresh);
            return states.size() - 1;
        });
    }

    private BitSet reach(int start) {
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            int state = pending.pop();
            if (!seen.get(state)) {
                seen.set(state);
                outgoing.get(state).forEach(edge -> pending.push(edge.to()));
            }
        }
        return seen;
    }

    private boolean liesOnAcceptingLoop(int state) {
        List<Edge> loops = reachable.get(state).stream()
                .mapToObj(outgoing::get)
                .flatMap(List::stream)
                .filter(edge -> reachable.get(edge.to()).get(state))
                .toList();
        return !loops.isEmpty()
                && loops.get(0).postponed().stream()
                        .noneMatch(until ->
                                loops.stream().allMatch(edge -> edge.postponed().contains(until)));
    }
}
