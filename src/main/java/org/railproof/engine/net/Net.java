package org.railproof.engine.net;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.railproof.solver.IntList;

/**
 * Leaves and AND gates of any width, each gate stored once. A literal is twice a node's number, plus one if negated.
 * Node 0 is false. Gates made inside a scratch scope vanish when it is closed. Not thread-safe.
 */
public final class Net {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    private static final int[] LEAF = {};

    private final Map<Key, Integer> gates = new HashMap<>();
    private final Marks seen = new Marks();
    private final Marks rewritten = new Marks();
    private final IntList kept = new IntList();
    private int[][] inputs = {LEAF};
    private int[] images = new int[1];
    private int size = 1;
    private int scratchFrom = Integer.MAX_VALUE;

    private static final class Key {
        private final int[] literals;

        Key(int[] literals) {
            this.literals = literals;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && Arrays.equals(literals, that.literals);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int literal : literals) {
                hash = (hash + literal) * 0x9E3779B1;
            }
            return hash;
        }
    }

    public static int node(int literal) {
        return literal >> 1;
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static boolean isNegated(int literal) {
        return (literal & 1) != 0;
    }

    /** The literal that holds when the node has this value. */
    public static int literal(int node, boolean value) {
        return 2 * node + (value ? 0 : 1);
    }

    /** All ones for a negated literal, to turn a node's word into the literal's by exclusive or. */
    public static long signMask(int literal) {
        return -(long) (literal & 1);
    }

    /** The nodes so far, for another thread to read while this net grows. */
    public Net snapshot() {
        Net copy = new Net();
        copy.inputs = Arrays.copyOf(inputs, size);
        copy.images = new int[size];
        copy.size = size;
        return copy;
    }

    public int size() {
        return size;
    }

    public boolean isGate(int node) {
        return inputs[node].length > 0;
    }

    /** The literals that a gate conjoins; none for a leaf. Not to be changed. */
    public int[] inputs(int node) {
        return inputs[node];
    }

    public int newLeaf() {
        return 2 * append(LEAF);
    }

    public int and(int... literals) {
        seen.clear();
        kept.clear();
        for (int literal : literals) {
            if (literal == FALSE || seen.contains(not(literal))) {
                return FALSE;
            }
            if (literal != TRUE && seen.add(literal)) {
                kept.add(literal);
            }
        }
        if (kept.size() < 2) {
            return kept.isEmpty() ? TRUE : kept.get(0);
        }
        Key key = new Key(kept.toArray());
        Integer known = gates.get(key);
        if (known != null) {
            return 2 * known;
        }
        int node = append(key.literals);
        if (!isScratch(node)) {
            gates.put(key, node);
        }
        return 2 * node;
    }

    public int or(int first, int second) {
        return not(and(not(first), not(second)));
    }

    public int ite(int condition, int then, int otherwise) {
        return or(and(condition, then), and(not(condition), otherwise));
    }

    /** Splits a literal into literals that all hold exactly when it does. */
    public int[] conjuncts(int literal) {
        seen.clear();
        kept.clear();
        split(literal);
        return kept.toArray();
    }

    private void split(int literal) {
        if (literal == TRUE || !seen.add(literal)) {
            return;
        }
        if (isNegated(literal) || !isGate(node(literal))) {
            kept.add(literal);
            return;
        }
        for (int input : inputs[node(literal)]) {
            split(input);
        }
    }

    /** The conjunction of the literals, with each leaf node replaced by the literal that the function gives. */
    public int substitute(int[] literals, IntUnaryOperator leaves) {
        rewritten.clear();
        int[] replaced = new int[literals.length];
        for (int i = 0; i < replaced.length; i++) {
            replaced[i] = rewrite(literals[i], leaves);
        }
        return and(replaced);
    }

    private int rewrite(int literal, IntUnaryOperator leaves) {
        int node = node(literal);
        if (!isGate(node)) {
            return node == 0 ? literal : leaves.applyAsInt(node) ^ (literal & 1);
        }
        if (rewritten.add(node)) {
            int image = rewriteGate(node, leaves);
            images[node] = image;
        }
        return images[node] ^ (literal & 1);
    }

    private int rewriteGate(int node, IntUnaryOperator leaves) {
        int[] original = inputs[node];
        int[] changed = null;
        for (int i = 0; i < original.length; i++) {
            int image = rewrite(original[i], leaves);
            if (image == FALSE) {
                return FALSE;
            }
            if (image != original[i]) {
                changed = changed == null ? original.clone() : changed;
                changed[i] = image;
            }
        }
        return changed == null ? 2 * node : and(changed);
    }

    /** The leaf literals whose becoming true can make one of these literals true. */
    public int[] causes(int... literals) {
        seen.clear();
        kept.clear();
        for (int literal : literals) {
            collectCauses(literal);
        }
        return kept.toArray();
    }

    private void collectCauses(int literal) {
        if (node(literal) == 0 || !seen.add(literal)) {
            return;
        }
        if (!isGate(node(literal))) {
            kept.add(literal);
        }
        for (int input : inputs[node(literal)]) {
            collectCauses(input ^ (literal & 1));
        }
    }

    public void openScratch() {
        scratchFrom = size;
    }

    public boolean isScratch(int node) {
        return node >= scratchFrom;
    }

    public void closeScratch() {
        size = Math.min(size, scratchFrom);
        scratchFrom = Integer.MAX_VALUE;
    }

    private int append(int[] gateInputs) {
        if (size == inputs.length) {
            inputs = Arrays.copyOf(inputs, 2 * size);
            images = Arrays.copyOf(images, 2 * size);
        }
        inputs[size] = gateInputs;
        return size++;
    }
}
