package org.railproof.solver;

import static org.railproof.solver.Clauses.LITERALS;

import java.util.Arrays;

/** Learns a clause from a conflict at its first unique implication point, and finds the assumptions behind a failure. */
final class Analysis {
    private static final byte SEEN = 1;
    private static final byte NEEDED = 2;
    private static final int MOST_DEPTH = 200;

    /** After {@link #learn}: the literal to assert, then one of the highest level among the rest, then those. */
    final IntList learnt = new IntList();

    private final Clauses clauses;
    private final Trail trail;
    private final Decisions decisions;
    private final IntList touched = new IntList();
    private byte[] marks = {};
    private int[] levelMarks = {};
    private int round;

    Analysis(Clauses clauses, Trail trail, Decisions decisions) {
        this.clauses = clauses;
        this.trail = trail;
        this.decisions = decisions;
    }

    void grow(int capacity) {
        marks = Arrays.copyOf(marks, capacity);
    }

    /** Returns the glue of the learnt clause: the number of levels in it. */
    int learn(int conflict, int time) {
        learnt.clear();
        learnt.add(0);
        int open = 0;
        int position = trail.size;
        int clause = conflict;
        do {
            clauses.arena[clause + Clauses.USED] = time;
            open += resolve(clause) - 1;
            do {
                position--;
            } while (marks[trail.literals[position] >> 1] == 0);
            clause = trail.reasons[trail.literals[position] >> 1];
        } while (open > 0);
        learnt.set(0, trail.literals[position] ^ 1);
        int glue = markLevels();
        minimise();
        clearMarks();
        return glue;
    }

    /** Adds to the core the decisions, all assumptions, that made this true literal so. */
    void blame(int literal, IntList core) {
        mark(literal >> 1, SEEN);
        for (int i = trail.size - 1; i >= 0 && trail.levels[trail.literals[i] >> 1] > 0; i--) {
            int node = trail.literals[i] >> 1;
            int reason = trail.reasons[node];
            if (marks[node] != 0 && reason == Trail.NO_CLAUSE) {
                core.add(trail.literals[i]);
            } else if (marks[node] != 0) {
                for (int at = reason + LITERALS, end = at + clauses.arena[reason]; at < end; at++) {
                    mark(clauses.arena[at] >> 1, SEEN);
                }
            }
        }
        clearMarks();
    }

    /** Takes in a clause's new literals, and returns how many are of the current level. */
    private int resolve(int clause) {
        int[] arena = clauses.arena;
        int current = 0;
        for (int at = clause + LITERALS, end = at + arena[clause]; at < end; at++) {
            int node = arena[at] >> 1;
            if (marks[node] == 0 && trail.levels[node] > 0) {
                mark(node, SEEN);
                decisions.bump(node);
                if (trail.levels[node] == trail.level()) {
                    current++;
                } else {
                    learnt.add(arena[at]);
                }
            }
        }
        return current;
    }

    private int markLevels() {
        if (levelMarks.length <= trail.level()) {
            levelMarks = Arrays.copyOf(levelMarks, 2 * trail.level() + 1);
        }
        round++;
        int count = 0;
        for (int i = 0; i < learnt.size(); i++) {
            int level = trail.levels[learnt.get(i) >> 1];
            count += levelMarks[level] == round ? 0 : 1;
            levelMarks[level] = round;
        }
        return count;
    }

    private void minimise() {
        int kept = 1;
        for (int i = 1; i < learnt.size(); i++) {
            int literal = learnt.get(i);
            if (!followsFromOthers(literal >> 1, 0)) {
                learnt.set(kept++, literal);
                if (trail.levels[literal >> 1] > trail.levels[learnt.get(1) >> 1]) {
                    learnt.set(kept - 1, learnt.get(1));
                    learnt.set(1, literal);
                }
            }
        }
        learnt.truncate(kept);
    }

    private boolean followsFromOthers(int node, int depth) {
        int reason = trail.reasons[node];
        if (reason == Trail.NO_CLAUSE || depth > MOST_DEPTH || levelMarks[trail.levels[node]] != round) {
            return false;
        }
        int[] arena = clauses.arena;
        for (int at = reason + LITERALS, end = at + arena[reason]; at < end; at++) {
            int other = arena[at] >> 1;
            if (other != node && marks[other] != SEEN && trail.levels[other] > 0) {
                boolean follows = marks[other] == 0 && followsFromOthers(other, depth + 1);
                mark(other, follows ? SEEN : NEEDED);
                if (!follows) {
                    return false;
                }
            }
        }
        return true;
    }

    private void mark(int node, byte kind) {
        if (marks[node] == 0) {
            marks[node] = kind;
            touched.add(node);
        }
    }

    private void clearMarks() {
        while (touched.size() > 0) {
            marks[touched.pop()] = 0;
        }
    }
}
