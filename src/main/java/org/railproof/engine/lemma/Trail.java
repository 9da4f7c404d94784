package org.railproof.engine.lemma;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/** A partial assignment in decision levels, laid over a total one: the background. */
final class Trail {
    private static final byte FALSE = 0;
    private static final byte FALSE_UNLESS_ASSIGNED = 1;
    private static final byte TRUE_UNLESS_ASSIGNED = 2;
    private static final byte TRUE = 3;

    private final IntList literals = new IntList();
    private final IntList levelStarts = new IntList();
    private byte[] values = {};
    private boolean[] background = {};
    private int[] levels = {};
    private @Nullable Clause[] reasons = {};

    void grow(int nodes) {
        values = Arrays.copyOf(values, 2 * nodes);
        background = Arrays.copyOf(background, 2 * nodes);
        levels = Arrays.copyOf(levels, nodes);
        reasons = Arrays.copyOf(reasons, nodes);
    }

    /** Introduces a node, by the literal that the background makes true. */
    void setBackground(int literal) {
        background[literal] = true;
        background[Net.not(literal)] = false;
        unassign(literal);
    }

    boolean inBackground(int literal) {
        return background[literal];
    }

    boolean isTrue(int literal) {
        return values[literal] == TRUE;
    }

    boolean isFalse(int literal) {
        return values[literal] == FALSE;
    }

    /** Whether the literal is assigned true, or is unassigned and true in the background. */
    boolean holds(int literal) {
        return values[literal] >= TRUE_UNLESS_ASSIGNED;
    }

    int size() {
        return literals.size();
    }

    int get(int index) {
        return literals.get(index);
    }

    int level() {
        return levelStarts.size();
    }

    int levelOf(int literal) {
        return levels[Net.node(literal)];
    }

    @Nullable
    Clause reasonFor(int literal) {
        return reasons[Net.node(literal)];
    }

    void openLevel() {
        levelStarts.add(literals.size());
    }

    void assign(int literal, @Nullable Clause reason) {
        values[literal] = TRUE;
        values[Net.not(literal)] = FALSE;
        levels[Net.node(literal)] = level();
        reasons[Net.node(literal)] = reason;
        literals.add(literal);
    }

    /** Keeps the levels up to this one; -1 undoes everything. */
    void backtrack(int level) {
        if (level < level()) {
            int size = level < 0 ? 0 : levelStarts.get(level);
            while (literals.size() > size) {
                unassign(literals.pop());
            }
            levelStarts.truncate(Math.max(level, 0));
        }
    }

    private void unassign(int literal) {
        values[literal] = background[literal] ? TRUE_UNLESS_ASSIGNED : FALSE_UNLESS_ASSIGNED;
        values[Net.not(literal)] = (byte) (TRUE - values[literal]);
    }
}
