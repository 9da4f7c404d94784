package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.History;
import org.railproof.solver.IntList;

/**
 * Literals that the model itself tests together and that nearly always hold, such as "no route of this signal is
 * selected". A group counts as one term of a lemma, so long laws need not compete with short accidents.
 */
final class Groups {
    private static final double USUALLY = 0.7;
    private static final int LARGEST = 32;

    private final Machine machine;
    private final History history;
    private final List<int[]> members = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final IntList[] around;
    private final IntList[] containing;
    private final Marks seen = new Marks();

    Groups(Machine machine, History history) {
        this.machine = machine;
        this.history = history;
        around = IntList.lists(machine.variableCount() + 1);
        containing = IntList.lists(2 * machine.variableCount() + 2);
        for (Machine.Move move : machine.moves()) {
            if (move.guard().length <= Neighbours.WIDEST_GUARD) {
                seen.clear();
                IntList found = new IntList();
                collect(machine.literal(move.rule().guard()), found);
                Arrays.stream(move.targets())
                        .filter(node -> !machine.isHub(node))
                        .forEach(node -> around[node].addAll(found.toArray()));
            }
        }
    }

    private void collect(int literal, IntList found) {
        Net net = machine.net();
        int node = Net.node(literal);
        if (!net.isGate(node) || !seen.add(node)) {
            return;
        }
        int[] usual =
                Arrays.stream(net.inputs(node)).filter(this::isUsual).sorted().toArray();
        if (usual.length >= 2 && usual.length <= LARGEST && usual.length == net.inputs(node).length) {
            found.add(numbers.computeIfAbsent(Arrays.stream(usual).boxed().toList(), key -> register(usual)));
        }
        Arrays.stream(net.inputs(node)).forEach(input -> collect(input, found));
    }

    private boolean isUsual(int literal) {
        int node = Net.node(literal);
        return machine.isVariable(node)
                && !machine.isInput(node)
                && machine.initialValue(node) != Net.isNegated(literal)
                && history.frequency(literal) > USUALLY;
    }

    private int register(int[] group) {
        Arrays.stream(group).forEach(literal -> containing[literal].add(members.size()));
        members.add(group);
        return members.size() - 1;
    }

    /** From here on, each group is offered once. */
    void startOffering() {
        seen.clear();
    }

    /** The groups that hold, and that either switch one of the departures or contain a literal of the cube. */
    List<int[]> relevant(int[] cube, int[] departures, IntPredicate holds) {
        List<int[]> found = new ArrayList<>();
        for (int literal : departures) {
            offer(around[Net.node(literal)], holds, found);
        }
        for (int literal : cube) {
            offer(containing[literal], holds, found);
        }
        return found;
    }

    private void offer(IntList groups, IntPredicate holds, List<int[]> found) {
        for (int i = 0; i < groups.size(); i++) {
            if (seen.add(groups.get(i))
                    && Arrays.stream(members.get(groups.get(i))).allMatch(holds)) {
                found.add(members.get(groups.get(i)));
            }
        }
    }
}
