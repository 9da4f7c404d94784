package org.railproof.engine.lemma;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railproof.engine.sim.Sighting;
import org.railproof.model.Expr;

/** The guess that a cube never holds. It is assumed while its obligations are checked, and withdrawn if it is refuted. */
final class Conjecture {

    /** What the cube is about. */
    enum Scope {
        /** A state. Only these are assumed, and they become lemmas. */
        STATE,
        /** A state, perhaps with inputs, which the lemmas must rule out by themselves. */
        CONSEQUENCE,
        /** A step, in current and next values, which the lemmas must rule out for each rule. */
        STEP
    }

    enum Status {
        /** Assumed, but nothing has needed it yet, so nothing is spent on it. */
        DORMANT,
        ACTIVE,
        PROVED,
        /** Refuted, or learnt for the sake of one that was. */
        WITHDRAWN
    }

    final int id;
    final int[] cube;
    final Scope scope;
    final List<Obligation> obligations = new ArrayList<>(0);

    /** Obligations that were discharged with its help; some may have been reopened since. */
    final List<Obligation> users = new ArrayList<>(0);

    /** The lemma as it was given; null for a learnt one, whose cube is of variables only. */
    final @Nullable Expr formula;

    Status status = Status.DORMANT;
    int liveUsers;

    /** Kept even while nothing leans on it. */
    boolean pinned;

    /** Part of a property, so that its refutation shows a fault. */
    boolean required;

    /** The last moment of the history that it has been held against. */
    int sampledUntil = -1;

    /** The number of its forebears. */
    int depth;

    /** How often it or its offspring met a state that no confident lemma excludes. */
    int troubles;

    /** How many of those troubles came through guesses that are gone. */
    int excused;

    /** How many guesses were made for its sake and given up. */
    int abandoned;

    /** The conjecture for whose sake it was first needed. */
    @Nullable
    Conjecture parent;

    /** Where the history shows the cube; for a step, the state after it. */
    @Nullable
    Sighting refutation;

    Conjecture(int id, int[] cube, Scope scope, @Nullable Expr formula) {
        this.id = id;
        this.cube = cube;
        this.scope = scope;
        this.formula = formula;
    }

    /** Whether it is undecided, and a single sample could show it to be false. */
    boolean isRefutableByState() {
        return (status == Status.DORMANT || status == Status.ACTIVE) && scope != Scope.STEP;
    }

    /** How many of itself and its forebears are learnt, counting up to the first given one. */
    int guessesInARow() {
        int guesses = 0;
        for (Conjecture elder = this; elder != null && elder.formula == null; elder = elder.parent) {
            guesses++;
        }
        return guesses;
    }

    /** Those of itself and its forebears that are still to be proved, the eldest first. */
    List<Conjecture> activeLineage() {
        Deque<Conjecture> lineage = new ArrayDeque<>();
        for (Conjecture elder = this; elder != null; elder = elder.parent) {
            if (elder.status == Status.ACTIVE) {
                lineage.push(elder);
            }
        }
        return List.copyOf(lineage);
    }
}
