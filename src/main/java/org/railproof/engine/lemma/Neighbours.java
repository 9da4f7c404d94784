package org.railproof.engine.lemma;

import java.util.stream.IntStream;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/** For each variable, the state variables that decide when it switches: those in the guards of its rules. */
final class Neighbours {
    /** A guard that reads more is about the whole system, and tells nothing of one variable. */
    static final int WIDEST_GUARD = 512;

    private final int[][] neighbours;

    Neighbours(Machine machine) {
        int[][] read = machine.moves().stream()
                .map(move -> machine.net().causes(move.guard()))
                .toArray(int[][]::new);
        neighbours = new int[machine.variableCount() + 1][];
        Marks seen = new Marks();
        for (int node = 1; node < neighbours.length; node++) {
            seen.clear();
            seen.add(node);
            IntList found = new IntList();
            // An event that also writes it reads far more than concerns it, and would suggest false laws.
            boolean reacts = isWrittenByReaction(machine, node);
            for (int literal = 2 * node; literal < 2 * node + 2 && !machine.isHub(node); literal++) {
                for (int move : machine.raisers(literal)) {
                    boolean local = read[move].length <= Math.min(WIDEST_GUARD, machine.variableCount())
                            && (!reacts || machine.moves().get(move).isReaction());
                    for (int i = 0; local && i < read[move].length; i++) {
                        int other = Net.node(read[move][i]);
                        if (!machine.isInput(other) && seen.add(other)) {
                            found.add(other);
                        }
                    }
                }
            }
            neighbours[node] = found.toArray();
        }
    }

    private static boolean isWrittenByReaction(Machine machine, int node) {
        return IntStream.concat(IntStream.of(machine.raisers(2 * node)), IntStream.of(machine.raisers(2 * node + 1)))
                .anyMatch(move -> machine.moves().get(move).isReaction());
    }

    int[] of(int node) {
        return neighbours[node];
    }
}
