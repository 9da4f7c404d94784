package org.railproof.solver;

import java.util.Arrays;
import java.util.function.Consumer;

/**
 * A growing network of inputs, conjunctions and if-then-else gates, which any number of solvers can share. A literal
 * is twice a node's number, plus one if it is negated. Constants are folded away. Not thread-safe.
 */
public final class Circuit {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    private static final int[] NONE = {};

    private int[][] operands = new int[256][];
    private boolean[] choice = new boolean[256];
    private int size;

    public Circuit() {
        append(NONE);
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static int node(int literal) {
        return literal >> 1;
    }

    /** The literal that is true when this one has the given value. */
    public static int having(int literal, boolean value) {
        return value ? literal : not(literal);
    }

    public static int[] notEach(int... literals) {
        int[] negated = new int[literals.length];
        for (int i = 0; i < negated.length; i++) {
            negated[i] = not(literals[i]);
        }
        return negated;
    }

    /** A copy of the literals with one more at the end. */
    public static int[] extended(int[] literals, int last) {
        int[] longer = Arrays.copyOf(literals, literals.length + 1);
        longer[literals.length] = last;
        return longer;
    }

    /** The number of nodes, the constant included. */
    public int size() {
        return size;
    }

    /** A gate's operands, not to be changed; none for an input or the constant. */
    public int[] operands(int node) {
        return operands[node];
    }

    /** Whether the node is an if-then-else gate, with its operands in that order. */
    public boolean isChoice(int node) {
        return choice[node];
    }

    /** A new free variable. */
    public int input() {
        return append(NONE);
    }

    public int and(int... literals) {
        int[] sorted = literals.clone();
        Arrays.sort(sorted);
        int kept = 0;
        int previous = TRUE;
        for (int literal : sorted) {
            if (literal == not(previous)) {
                return FALSE;
            }
            if (literal != previous) {
                sorted[kept++] = literal;
                previous = literal;
            }
        }
        return kept <= 1 ? previous : append(Arrays.copyOf(sorted, kept));
    }

    public int or(int... literals) {
        return not(and(notEach(literals)));
    }

    public int ite(int condition, int then, int otherwise) {
        if (condition == TRUE || then == otherwise) {
            return then;
        }
        if (condition == FALSE) {
            return otherwise;
        }
        if (then == TRUE || then == condition) {
            return or(condition, otherwise);
        }
        if (then == FALSE || then == not(condition)) {
            return and(not(condition), otherwise);
        }
        if (node(otherwise) == 0 || node(otherwise) == node(condition)) {
            return ite(not(condition), otherwise, then);
        }
        int gate = append(new int[] {condition, then, otherwise});
        choice[node(gate)] = true;
        return gate;
    }

    public int same(int left, int right) {
        return ite(left, right, not(right));
    }

    /** Gives the clauses that define a node in terms of its operands. */
    void define(int node, Consumer<int[]> clauses) {
        int gate = 2 * node;
        int[] parts = operands[node];
        if (node == 0) {
            clauses.accept(new int[] {TRUE});
        } else if (choice[node]) {
            for (int flip = 0; flip <= 1; flip++) {
                clauses.accept(new int[] {not(parts[0]), not(parts[1]) ^ flip, gate ^ flip});
                clauses.accept(new int[] {parts[0], not(parts[2]) ^ flip, gate ^ flip});
                if (parts[1] != not(parts[2])) {
                    clauses.accept(new int[] {not(parts[1]) ^ flip, not(parts[2]) ^ flip, gate ^ flip});
                }
            }
        } else if (parts.length > 0) {
            clauses.accept(extended(notEach(parts), gate));
            for (int part : parts) {
                clauses.accept(new int[] {not(gate), part});
            }
        }
    }

    private int append(int[] parts) {
        if (size == operands.length) {
            operands = Arrays.copyOf(operands, 2 * size);
            choice = Arrays.copyOf(choice, 2 * size);
        }
        operands[size] = parts;
        return 2 * size++;
    }
}
