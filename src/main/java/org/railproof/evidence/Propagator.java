package org.railproof.evidence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Unit propagation with two watched literals, as in a checker of SAT proofs. It learns nothing and only ever sets a
 * literal that a clause forces, or whose complement ends in a conflict, so a conflict is a refutation. What it cannot refute goes to a solver.
 */
final class Propagator {
    private static final int MOST_PROBES = 400;
    private static final int MOST_CASES = 16;

    private final Gates gates;
    private final BitSet defined = new BitSet();
    private final Ints definedInOrder = new Ints();
    private final List<int[]> clauses = new ArrayList<>();
    private final Ints trail = new Ints();
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private boolean[] isTrue = new boolean[0];
    /** For each literal: pairs of a clause that watches it, and another literal of that clause. */
    private Ints[] watchers = new Ints[0];

    private int propagated;
    private int probesLeft;
    private boolean conflict;

    private record Scope(int definitions, int clauses, int trail, boolean conflict) {}

    private static final class Ints {
        private int[] items = new int[4];
        private int size;

        void add(int item) {
            if (size == items.length) {
                items = Arrays.copyOf(items, 2 * size);
            }
            items[size++] = item;
        }

        void removePair(int at) {
            size -= 2;
            items[at] = items[size];
            items[at + 1] = items[size + 1];
        }
    }

    Propagator(Gates gates) {
        this.gates = gates;
    }

    /** Adds a clause, until the current scope is popped. */
    void assume(int... clause) {
        define(clause);
        add(clause);
    }

    /** Whether the clause follows: with all its literals false, propagation ends in a conflict. */
    boolean implies(int[] clause) {
        define(clause);
        propagate();
        for (int literal : clause) {
            if (isTrue[code(literal)]) {
                return true;
            }
        }
        int ofPremise = scopes.isEmpty() ? 0 : scopes.element().trail;
        int ofClause = trail.size;
        push();
        for (int literal : clause) {
            set(code(-literal));
        }
        propagate();
        probesLeft = MOST_PROBES;
        for (int known = -1; !conflict && known < trail.size; ) {
            known = trail.size;
            // The shorter part first, as the longer may use up the probes.
            if (ofClause - ofPremise < known - ofClause) {
                splitCases(ofPremise, ofClause);
                splitCases(ofClause, known);
            } else {
                splitCases(ofClause, known);
                splitCases(ofPremise, ofClause);
            }
        }
        boolean refuted = conflict;
        pop();
        return refuted;
    }

    /** A false gate needs a false input. Tries each such case, for the gates in this part of the trail. */
    private void splitCases(int from, int to) {
        for (int at = from; at < to && !conflict && probesLeft > 0; at++) {
            int code = trail.items[at];
            int[] inputs = gates.inputsOf(code / 2);
            if (code % 2 == 1 && isOpen(inputs)) {
                for (int input : inputs) {
                    probe(code(-input));
                }
            }
        }
    }

    private boolean isOpen(int[] inputs) {
        int cases = 0;
        for (int input : inputs) {
            if (isTrue[code(-input)]) {
                return false;
            }
            cases += isTrue[code(input)] ? 0 : 1;
        }
        return cases <= MOST_CASES;
    }

    /** Sets the literal's complement, if the literal ends in a conflict. */
    private void probe(int code) {
        if (conflict || isTrue[code] || isTrue[code ^ 1]) {
            return;
        }
        probesLeft--;
        push();
        set(code);
        propagate();
        boolean impossible = conflict;
        pop();
        if (impossible) {
            set(code ^ 1);
            propagate();
        }
    }

    void push() {
        propagate();
        scopes.push(new Scope(definedInOrder.size, clauses.size(), trail.size, conflict));
    }

    void pop() {
        Scope scope = scopes.pop();
        while (trail.size > scope.trail) {
            isTrue[trail.items[--trail.size]] = false;
        }
        while (clauses.size() > scope.clauses) {
            int[] clause = clauses.remove(clauses.size() - 1);
            unwatch(clause[0], clauses.size());
            unwatch(clause[1], clauses.size());
        }
        while (definedInOrder.size > scope.definitions) {
            defined.clear(definedInOrder.items[--definedInOrder.size]);
        }
        propagated = trail.size;
        conflict = scope.conflict;
    }

    /** A literal as an index; the complement differs in the lowest bit. */
    private static int code(int literal) {
        return literal > 0 ? 2 * literal : -2 * literal + 1;
    }

    private void define(int[] literals) {
        for (int literal : literals) {
            if (!defined.get(Math.abs(literal))) {
                gates.define(literal, this::meet, this::add);
            }
        }
    }

    private boolean meet(int node) {
        if (defined.get(node)) {
            return false;
        }
        if (code(-node) >= isTrue.length) {
            isTrue = Arrays.copyOf(isTrue, 4 * node);
            watchers = Arrays.copyOf(watchers, 4 * node);
        }
        watchers[code(node)] = new Ints();
        watchers[code(-node)] = new Ints();
        defined.set(node);
        definedInOrder.add(node);
        return true;
    }

    /** What is set now stays set for as long as the clause lives, so it can be left out. */
    private void add(int[] literals) {
        int[] open = new int[literals.length];
        int count = 0;
        for (int literal : literals) {
            if (isTrue[code(literal)]) {
                return;
            }
            if (!isTrue[code(-literal)]) {
                open[count++] = code(literal);
            }
        }
        if (count == 0) {
            conflict = true;
        } else if (count == 1) {
            set(open[0]);
        } else {
            watch(open[0], clauses.size(), open[1]);
            watch(open[1], clauses.size(), open[0]);
            clauses.add(count == open.length ? open : Arrays.copyOf(open, count));
        }
    }

    private void set(int code) {
        if (isTrue[code ^ 1]) {
            conflict = true;
        } else if (!isTrue[code]) {
            isTrue[code] = true;
            trail.add(code);
        }
    }

    private void propagate() {
        while (!conflict && propagated < trail.size) {
            int falsified = trail.items[propagated++] ^ 1;
            Ints watching = watchers[falsified];
            for (int at = watching.size - 2; at >= 0 && !conflict; at -= 2) {
                if (!isTrue[watching.items[at + 1]]) {
                    visit(falsified, watching, at);
                }
            }
        }
    }

    /** Moves a clause's watch off a false literal, or else sets the one literal that it has left. */
    private void visit(int falsified, Ints watching, int at) {
        int index = watching.items[at];
        int[] clause = clauses.get(index);
        int other = clause[0] == falsified ? clause[1] : clause[0];
        watching.items[at + 1] = other;
        for (int i = 2; i < clause.length && !isTrue[other]; i++) {
            if (!isTrue[clause[i] ^ 1]) {
                clause[0] = other;
                clause[1] = clause[i];
                clause[i] = falsified;
                watching.removePair(at);
                watch(clause[1], index, other);
                return;
            }
        }
        set(other);
    }

    private void watch(int code, int index, int other) {
        watchers[code].add(index);
        watchers[code].add(other);
    }

    private void unwatch(int code, int index) {
        Ints watching = watchers[code];
        int at = watching.size - 2;
        while (watching.items[at] != index) {
            at -= 2;
        }
        watching.removePair(at);
    }
}
