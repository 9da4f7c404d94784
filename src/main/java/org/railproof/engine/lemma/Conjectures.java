package org.railproof.engine.lemma;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.lemma.Conjecture.Status;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.Explorer;
import org.railproof.engine.sim.Oddities;
import org.railproof.engine.sim.Pursuer;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Sighting;
import org.railproof.engine.sim.Simulator;
import org.railproof.model.Expr;

/** Makes conjectures, and holds them against simulation. */
final class Conjectures {
    private static final int TROUBLES_WORTH_A_FAR_TRY = 4;
    private static final int LEAST_PURSUITS_PER_ROUND = 32;

    /** A cube that its own errand has often tried is pursued only after this many troubles. */
    private static final int TROUBLES_OF_A_TRIED_CUBE = 8;

    /** The troubles after which a conjecture's first guess is abandoned. */
    private static final int FIRST_PATIENCE = 8;
    /** A glance covers this part of the history: one in so many. */
    private static final int GLANCE = 5;

    private final Machine machine;
    private final Samples samples;
    private final Pursuer pursuer;
    private final Explorer explorer;
    private final Oddities oddities;
    private final Ledger ledger;
    private final Map<List<Integer>, Conjecture> known = new HashMap<>();
    private final Set<List<Integer>> shunned = new HashSet<>();
    private int pursuitsSinceExploring;

    Conjectures(Simulator simulator, Samples samples, Explorer explorer, Ledger ledger) {
        this.explorer = explorer;
        machine = simulator.machine();
        this.samples = samples;
        pursuer = new Pursuer(simulator, explorer);
        oddities = new Oddities(simulator, explorer);
        this.ledger = ledger;
    }

    /** The conjecture that a formula of the Boolean model always holds. It stays dormant until it is needed. */
    Conjecture suppose(Expr formula, Scope scope) {
        int[] cube = machine.net().conjuncts(Net.not(machine.literal(formula)));
        Conjecture conjecture = known.get(key(cube));
        if (conjecture == null || conjecture.scope != scope || conjecture.formula == null) {
            conjecture = ledger.add(cube, scope, formula);
            known.put(key(cube), conjecture);
            if (scope == Scope.STATE && machine.holdInitially(cube)) {
                conjecture.status = Status.WITHDRAWN;
                conjecture.refutation = new Sighting(0, -1L);
            } else if (scope == Scope.STATE) {
                ledger.assume(conjecture);
            }
        }
        return conjecture;
    }

    /** Supposes that a cube of variables' literals never holds, unless a sample shows it. Tells whether none does. */
    boolean supposeIfUnseen(int... cube) {
        Conjecture conjecture = known.get(key(cube));
        if (conjecture != null) {
            return survivesSamples(conjecture);
        }
        if (samples.findAround(cube, samples.history().now() / 4).isPresent()) {
            return false;
        }
        conjecture = learn(cube);
        conjecture.pinned = true;
        known.put(key(cube), conjecture);
        return true;
    }

    private static List<Integer> key(int[] cube) {
        return Arrays.stream(cube).sorted().boxed().toList();
    }

    /** Supposes that a cube which no sample satisfies never holds. */
    Conjecture learn(int[] cube) {
        Conjecture conjecture = ledger.add(cube, Scope.STATE, null);
        conjecture.sampledUntil = samples.history().now();
        ledger.assume(conjecture);
        return conjecture;
    }

    /** Holds a dormant conjecture against the latest samples only, which are varied enough to refute most false ones. */
    void glanceAt(Conjecture conjecture) {
        int now = samples.history().now();
        if (conjecture.status == Status.DORMANT) {
            samples.find(conjecture.cube, now - now / GLANCE, -1L).ifPresent(found -> refute(conjecture, found));
        }
    }

    /** Holds a conjecture against the samples that it has not met yet, and withdraws it if one refutes it. */
    boolean survivesSamples(Conjecture conjecture) {
        int now = samples.history().now();
        boolean undecided = conjecture.status == Status.DORMANT || conjecture.status == Status.ACTIVE;
        if (undecided && conjecture.scope != Scope.STEP && conjecture.sampledUntil < now) {
            samples.find(conjecture.cube, conjecture.sampledUntil + 1, -1L)
                    .ifPresent(found -> refute(conjecture, found));
            conjecture.sampledUntil = now;
        }
        return conjecture.status != Status.WITHDRAWN;
    }

    /** Tries to refute a conjecture that gives trouble, and those that it serves, the eldest first. True if one falls. */
    boolean doubt(Conjecture conjecture) {
        if (conjecture.status == Status.ACTIVE) {
            ledger.withdrawIfUnneeded(conjecture);
        }
        return conjecture.status == Status.WITHDRAWN || pursueLineage(conjecture) || abandonYoungest(conjecture);
    }

    /**
     * A guess whose offspring keep giving trouble is probably false in a way that simulation cannot show. It is shunned,
     * so that its place is taken by another. Patience grows with each one abandoned, so a needed guess gets its turn.
     */
    private boolean abandonYoungest(Conjecture troubled) {
        for (Conjecture guess = troubled; guess.formula == null && guess.parent != null; guess = guess.parent) {
            if (guess.status == Status.ACTIVE
                    && guess.troubles - guess.excused
                            >= (long) FIRST_PATIENCE << Math.min(guess.parent.abandoned, 30)) {
                guess.parent.abandoned++;
                shunned.add(key(guess.cube));
                acquitForebears(guess);
                ledger.withdraw(guess);
                return true;
            }
        }
        return false;
    }

    /** The troubles that came through a guess that is gone say nothing against those it served. */
    private static void acquitForebears(Conjecture gone) {
        for (Conjecture elder = gone.parent; elder != null; elder = elder.parent) {
            elder.excused = Math.min(elder.troubles, elder.excused + gone.troubles - gone.excused);
        }
    }

    boolean isShunned(int[] cube) {
        return !shunned.isEmpty() && shunned.contains(key(cube));
    }

    private boolean pursueLineage(Conjecture conjecture) {
        if (conjecture.parent != null && pursueLineage(conjecture.parent)) {
            return true;
        }
        if (conjecture.status != Status.ACTIVE) {
            return false;
        }
        // Another pursuit each time that the trouble has doubled.
        if (survivesSamples(conjecture)
                && isPlainState(conjecture)
                && Integer.bitCount(++conjecture.troubles) == 1
                && (conjecture.troubles >= TROUBLES_OF_A_TRIED_CUBE || !pursuer.isWellTried(conjecture.cube))) {
            pursuitsSinceExploring++;
            int tries = Pursuer.LOCAL_TRIES + (conjecture.troubles < TROUBLES_WORTH_A_FAR_TRY ? 0 : 1);
            pursuer.pursue(conjecture.cube, tries).ifPresent(found -> refute(conjecture, found));
        }
        return conjecture.status == Status.WITHDRAWN;
    }

    private boolean isPlainState(Conjecture conjecture) {
        return conjecture.scope == Scope.STATE
                && Arrays.stream(conjecture.cube).allMatch(literal -> machine.isVariable(Net.node(literal)));
    }

    /** Many pursuits mean thin samples. A round of exploration then refutes more guesses at less cost. */
    void exploreIfOftenWrong() {
        if (pursuitsSinceExploring > LEAST_PURSUITS_PER_ROUND + explorer.errandCount() / 2) {
            pursuitsSinceExploring = 0;
            if (ledger.all().stream().anyMatch(conjecture -> conjecture.required && conjecture.refutation != null)) {
                oddities.follow();
            }
            explorer.exploreFurther();
            List.copyOf(ledger.all()).stream()
                    .filter(conjecture -> conjecture.formula == null)
                    .forEach(this::survivesSamples);
        }
    }

    void refute(Conjecture conjecture, Sighting sighting) {
        conjecture.refutation = sighting;
        acquitForebears(conjecture);
        ledger.withdraw(conjecture);
    }
}
