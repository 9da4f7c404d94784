package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railproof.engine.net.Net;
import org.railproof.solver.IntList;

/**
 * Finds the clauses that a {@link Trail} leaves unsatisfied. Only a departure from the background can do that, and only
 * departures are ever implied: that a hundred relays stay at rest costs nothing.
 */
final class Propagator {
    static final int NO_DECISION = -1;

    private final Trail trail;
    private final Activity activity;
    private final List<Clause> choices = new ArrayList<>();
    private final IntList choiceLevels = new IntList();
    private ClauseList[] pairs = {};
    private ClauseList[] kept = {};
    private int propagated;
    private int decision;
    private int option;

    Propagator(Trail trail, Activity activity) {
        this.activity = activity;
        this.trail = trail;
    }

    void grow(int nodes) {
        int old = kept.length;
        pairs = Arrays.copyOf(pairs, 2 * nodes);
        kept = Arrays.copyOf(kept, 2 * nodes);
        for (int literal = old; literal < kept.length; literal++) {
            pairs[literal] = new ClauseList();
            kept[literal] = new ClauseList();
        }
    }

    /** Takes in a clause of two literals or more. Unless one of its background literals holds, {@link #examine} it next. */
    void attach(Clause clause) {
        int[] literals = clause.literals;
        for (int literal : literals) {
            if (!trail.inBackground(literal)) {
                continue;
            }
            if (literals.length == 2) {
                pairs[literal].add(clause, literals[0] ^ literals[1] ^ literal);
            } else if (clause.keeper < 0 || outlasts(literal, clause.keeper)) {
                clause.keeper = literal;
            }
        }
        if (clause.keeper >= 0) {
            kept[clause.keeper].add(clause, clause.keeper);
        }
    }

    private boolean outlasts(int literal, int other) {
        return trail.isFalse(other) && (!trail.isFalse(literal) || trail.levelOf(literal) > trail.levelOf(other));
    }

    void detach(Clause clause) {
        if (clause.keeper >= 0) {
            kept[clause.keeper].remove(clause);
        } else {
            pairs[clause.literals[0]].remove(clause);
            pairs[clause.literals[1]].remove(clause);
        }
    }

    void backtrack(int level) {
        trail.backtrack(level);
        propagated = Math.min(propagated, trail.size());
        while (!choiceLevels.isEmpty() && choiceLevels.get(choiceLevels.size() - 1) > level) {
            choiceLevels.pop();
            choices.remove(choices.size() - 1);
        }
    }

    /** Draws the consequences of the new departures, and returns a falsified clause if there is one. */
    @Nullable
    Clause propagate() {
        while (propagated < trail.size()) {
            int falsified = Net.not(trail.get(propagated++));
            ClauseList list = pairs[falsified];
            for (int i = 0; i < list.size; i++) {
                int other = list.hints[i];
                if (!trail.holds(other)) {
                    if (trail.isFalse(other)) {
                        return list.clauses[i];
                    }
                    trail.assign(other, list.clauses[i]);
                }
            }
            list = kept[falsified];
            for (int i = list.size - 1; i >= 0; i--) {
                if (!trail.isTrue(list.hints[i]) && !handOn(list, i) && !examine(list.clauses[i])) {
                    return list.clauses[i];
                }
            }
        }
        return null;
    }

    /** Finds another literal that satisfies a clause whose keeper has failed. */
    private boolean handOn(ClauseList list, int index) {
        Clause clause = list.clauses[index];
        for (int literal : clause.literals) {
            if (trail.holds(literal)) {
                if (trail.inBackground(literal)) {
                    list.swapOut(index);
                    clause.keeper = literal;
                    kept[literal].add(clause, literal);
                } else {
                    list.hints[index] = literal;
                }
                return true;
            }
        }
        return false;
    }

    /** Implies the clause's last open literal, or notes that it needs a choice; false if it is falsified. */
    boolean examine(Clause clause) {
        int options = weigh(clause);
        if (options > 1) {
            choices.add(clause);
            choiceLevels.add(trail.level());
        }
        return options > 0;
    }

    /** The open literals of an unsatisfied clause, counted up to two. One alone is implied, and a satisfied clause gives one. */
    private int weigh(Clause clause) {
        int options = 0;
        for (int literal : clause.literals) {
            if (trail.holds(literal)) {
                clause.satisfier = literal;
                return 1;
            }
            if (!trail.isFalse(literal) && (options++ == 0 || activity.prefers(literal, option))) {
                option = literal;
            }
        }
        if (options == 1) {
            trail.assign(option, clause);
        }
        return Math.min(options, 2);
    }

    /** Propagates through the pending choices too. Without a conflict, {@link #decision} then says how to go on. */
    @Nullable
    Clause settle() {
        do {
            Clause conflict = propagate();
            if (conflict != null) {
                return conflict;
            }
            decision = NO_DECISION;
            for (int i = 0; i < choices.size(); i++) {
                Clause choice = choices.get(i);
                int options = trail.holds(choice.satisfier) ? 1 : weigh(choice);
                if (options == 0) {
                    return choice;
                }
                if (options > 1 && (decision == NO_DECISION || activity.prefers(option, decision))) {
                    decision = option;
                }
            }
        } while (propagated < trail.size());
        return null;
    }

    /** A literal that would satisfy a pending choice. */
    int decision() {
        return decision;
    }
}
