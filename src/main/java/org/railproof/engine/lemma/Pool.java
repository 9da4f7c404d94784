package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.railproof.engine.net.Marks;
import org.railproof.solver.IntList;

/** The terms that a lemma may be made of, all true in one state, in rings by their distance from the query. */
final class Pool {
    private final List<int[]> terms = new ArrayList<>();
    private final IntList ringEnds = new IntList();
    private final Marks literalsTaken = new Marks();
    private float[] costs = new float[64];

    void clear() {
        terms.clear();
        ringEnds.clear();
        literalsTaken.clear();
    }

    void addLiteral(int literal, float cost) {
        if (literalsTaken.add(literal)) {
            addGroup(new int[] {literal}, cost);
        }
    }

    void addGroup(int[] literals, float cost) {
        if (terms.size() == costs.length) {
            costs = Arrays.copyOf(costs, 2 * costs.length);
        }
        costs[terms.size()] = cost;
        terms.add(literals);
    }

    void closeRing() {
        ringEnds.add(terms.size());
    }

    /** The number of terms in the rings up to this one. */
    int sizeThrough(int ring) {
        return ringEnds.get(ring);
    }

    int size() {
        return terms.size();
    }

    int[] term(int index) {
        return terms.get(index);
    }

    float[] costs() {
        return Arrays.copyOf(costs, terms.size());
    }
}
