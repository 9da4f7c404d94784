package org.railproof.engine.lemma;

import java.util.Objects;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/** Traces the conflicts of the {@link LocalSolver} back, and notes the lemmas that take part in those of one query. */
final class Conflicts {
    private final Trail trail;
    private final Activity activity;
    private final IntList used = new IntList();
    private final IntList work = new IntList();
    private final Marks usedMarks = new Marks();
    private final Marks seen = new Marks();

    Conflicts(Trail trail, Activity activity) {
        this.trail = trail;
        this.activity = activity;
    }

    void startQuery() {
        used.clear();
        usedMarks.clear();
        activity.reset();
    }

    int[] lemmasUsed() {
        return used.toArray();
    }

    /** The clause of the first unique implication point, with the literal to assert first. */
    Clause resolve(Clause conflict) {
        seen.clear();
        work.clear();
        work.add(0);
        int open = takeIn(conflict);
        int index = trail.size();
        while (true) {
            do {
                index--;
            } while (!seen.contains(Net.node(trail.get(index))));
            if (--open == 0) {
                break;
            }
            open += takeIn(Objects.requireNonNull(trail.reasonFor(trail.get(index))));
        }
        activity.age();
        work.set(0, Net.not(trail.get(index)));
        return new Clause(work.toArray(), Clause.NO_LEMMA);
    }

    /** Keeps the clause's new literals of earlier levels, and counts those of this one. */
    private int takeIn(Clause clause) {
        noteUse(clause);
        int current = 0;
        for (int literal : clause.literals) {
            if (seen.add(Net.node(literal))) {
                activity.bump(literal);
                if (trail.levelOf(literal) == trail.level()) {
                    current++;
                } else {
                    work.add(literal);
                }
            }
        }
        return current;
    }

    /** Notes the lemmas behind a conflict among the assumptions. */
    void explain(Clause conflict) {
        seen.clear();
        work.clear();
        Clause clause = conflict;
        while (clause != null) {
            noteUse(clause);
            for (int literal : clause.literals) {
                if (seen.add(Net.node(literal))) {
                    work.add(literal);
                }
            }
            clause = null;
            while (clause == null && !work.isEmpty()) {
                clause = trail.reasonFor(work.pop());
            }
        }
    }

    private void noteUse(Clause clause) {
        if (clause.lemma != Clause.NO_LEMMA && usedMarks.add(clause.lemma)) {
            used.add(clause.lemma);
        }
    }
}
