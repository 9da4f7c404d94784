package org.railproof.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * A circuit of free bits and AND gates, each stored once. A literal is a node's number, negated for its complement.
 * Gates only define, and never constrain, so adding their clauses to a formula cannot make it unsatisfiable.
 */
final class Gates {
    static final int TRUE = 1;
    static final int FALSE = -1;
    private static final int[] FREE = {};

    private final List<int[]> inputs = new ArrayList<>(List.of(FREE, FREE));
    private final Map<Key, Integer> known = new HashMap<>();

    private static final class Key {
        private final int[] literals;

        Key(int[] literals) {
            this.literals = literals;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key that && Arrays.equals(literals, that.literals);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(literals);
        }
    }

    int free() {
        inputs.add(FREE);
        return inputs.size() - 1;
    }

    int and(int... literals) {
        int[] kept = literals.clone();
        Arrays.sort(kept);
        int count = 0;
        for (int literal : kept) {
            if (literal == FALSE) {
                return FALSE;
            }
            if (literal != TRUE && (count == 0 || kept[count - 1] != literal)) {
                kept[count++] = literal;
            }
        }
        if (count < 2) {
            return count == 0 ? TRUE : kept[0];
        }
        return known.computeIfAbsent(new Key(Arrays.copyOf(kept, count)), key -> {
            inputs.add(key.literals);
            return inputs.size() - 1;
        });
    }

    /** The inputs of a gate; none for a free bit. Not to be changed. */
    int[] inputsOf(int node) {
        return inputs.get(node);
    }

    int or(int... literals) {
        return -and(negated(literals));
    }

    int ite(int condition, int then, int otherwise) {
        return then == otherwise ? then : or(and(condition, then), and(-condition, otherwise));
    }

    int same(int left, int right) {
        return ite(left, right, -right);
    }

    static int[] negated(int[] literals) {
        int[] negated = new int[literals.length];
        for (int i = 0; i < literals.length; i++) {
            negated[i] = -literals[i];
        }
        return negated;
    }

    /**
     * Gives the clauses that define a literal.
     *
     * @param isNew is asked of each node, and says whether its clauses are still wanted
     */
    void define(int literal, IntPredicate isNew, Consumer<int[]> clauses) {
        int node = Math.abs(literal);
        if (!isNew.test(node)) {
            return;
        }
        int[] conjuncts = inputs.get(node);
        for (int conjunct : conjuncts) {
            define(conjunct, isNew, clauses);
            clauses.accept(new int[] {-node, conjunct});
        }
        if (conjuncts.length > 0 || node == TRUE) {
            int[] clause = Arrays.copyOf(negated(conjuncts), conjuncts.length + 1);
            clause[conjuncts.length] = node;
            clauses.accept(clause);
        }
    }
}
