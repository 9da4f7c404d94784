package org.railproof.engine.lemma;

import org.railproof.engine.net.Ints;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;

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
            Ints found = new Ints();
            for (int literal = 2 * node; literal < 2 * node + 2 && !machine.isHub(node); literal++) {
                for (int move : machine.raisers(literal)) {
                    boolean local = read[move].length <= Math.min(WIDEST_GUARD, machine.variableCount());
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

    int[] of(int node) {
        return neighbours[node];
    }
}
