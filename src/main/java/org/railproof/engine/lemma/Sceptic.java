package org.railproof.engine.lemma;

import java.util.Arrays;
import java.util.List;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.lemma.Conjecture.Status;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.Explorer;
import org.railproof.engine.sim.Oddities;
import org.railproof.engine.sim.Pursuer;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Simulator;

/** Tries to refute the conjectures that give trouble, and gives up guesses that it can neither refute nor trust. */
final class Sceptic {
    private static final int TROUBLES_WORTH_A_FAR_TRY = 4;
    private static final int LEAST_PURSUITS_PER_ROUND = 32;

    /** A cube that its own errand has often tried is pursued only after this many troubles. */
    private static final int TROUBLES_OF_A_TRIED_CUBE = 8;

    /** The troubles after which a conjecture's first guess is abandoned. */
    private static final int FIRST_PATIENCE = 8;

    /** The troubles after which a conjecture and its offspring are besieged. */
    private static final int STUBBORN = 16;

    private static final int ASSAULTS_PER_REVIEW = 512;

    private final Machine machine;
    private final Explorer explorer;
    private final Ledger ledger;
    private final Conjectures conjectures;
    private final Pursuer pursuer;
    private final Oddities oddities;
    private final Siege siege;
    private int pursuitsSinceExploring;
    private int assaultsSinceReview;
    private int reviews;

    Sceptic(Simulator simulator, Samples samples, Explorer explorer, Ledger ledger, Conjectures conjectures) {
        this.explorer = explorer;
        this.ledger = ledger;
        this.conjectures = conjectures;
        machine = simulator.machine();
        pursuer = new Pursuer(simulator, samples, explorer);
        oddities = new Oddities(simulator, samples, explorer);
        siege = new Siege(simulator, samples, explorer, ledger, conjectures);
    }

    /** Tries to refute a conjecture that gives trouble, and those that it serves, the eldest first. True if one falls. */
    boolean doubt(Conjecture conjecture) {
        if (conjecture.status == Status.ACTIVE) {
            ledger.withdrawIfUnneeded(conjecture);
        }
        if (conjecture.status == Status.WITHDRAWN) {
            return true;
        }
        List<Conjecture> lineage = conjecture.activeLineage();
        boolean stubborn = explorer.errandCount() > 0 && lineage.stream().anyMatch(elder -> elder.troubles >= STUBBORN);
        if (stubborn) {
            assaultsSinceReview++;
            siege.assault(lineage);
        }
        return lineage.stream().anyMatch(elder -> elder.status == Status.WITHDRAWN || fallsToPursuit(elder, stubborn))
                || abandonYoungest(conjecture);
    }

    /**
     * A guess whose offspring keep giving trouble is probably false in a way that simulation cannot show. It is shunned,
     * so that its place is taken by another. Patience grows with those abandoned, so a needed guess gets its turn.
     */
    private boolean abandonYoungest(Conjecture troubled) {
        for (Conjecture guess = troubled; guess.formula == null && guess.parent != null; guess = guess.parent) {
            if (guess.status == Status.ACTIVE
                    && guess.troubles - guess.excused
                            >= (long) FIRST_PATIENCE << Math.min(guess.parent.abandoned / 2, 30)) {
                guess.parent.abandoned++;
                conjectures.shun(guess);
                return true;
            }
        }
        return false;
    }

    private boolean fallsToPursuit(Conjecture conjecture, boolean besieged) {
        // Another pursuit each time that the trouble has doubled.
        if (conjectures.survivesSamples(conjecture)
                && Integer.bitCount(++conjecture.troubles) == 1
                && isPlainState(conjecture)
                && (conjecture.troubles >= TROUBLES_OF_A_TRIED_CUBE || !pursuer.isWellTried(conjecture.cube))) {
            pursuitsSinceExploring += besieged ? 0 : 1;
            int tries = Pursuer.LOCAL_TRIES + (conjecture.troubles < TROUBLES_WORTH_A_FAR_TRY ? 0 : 1);
            pursuer.pursue(conjecture.cube, tries).ifPresent(found -> conjectures.refute(conjecture, found));
        }
        return conjecture.status == Status.WITHDRAWN;
    }

    private boolean isPlainState(Conjecture conjecture) {
        return conjecture.scope == Scope.STATE
                && Arrays.stream(conjecture.cube).allMatch(literal -> machine.isVariable(Net.node(literal)));
    }

    /**
     * Many pursuits mean thin samples. A round of exploration then refutes more guesses at less cost. After that, or a
     * long siege, all guesses meet the new samples.
     */
    void reviewIfDue() {
        boolean thin = pursuitsSinceExploring > LEAST_PURSUITS_PER_ROUND + explorer.errandCount() / 2;
        if (thin || assaultsSinceReview >= ASSAULTS_PER_REVIEW) {
            assaultsSinceReview = 0;
            if (!thin && Integer.bitCount(++reviews) == 1) {
                // A true guess may have been abandoned when the samples were thinner, and patience shorter.
                conjectures.forgiveShunned();
            }
            if (conjectures.showFault()) {
                oddities.follow();
            }
            if (thin) {
                pursuitsSinceExploring = 0;
                explorer.exploreFurther();
            }
            List.copyOf(ledger.all()).stream().filter(this::isSuspect).forEach(conjectures::survivesSamples);
        }
    }

    /** The other given ones are many, and may be dear to search for. */
    private boolean isSuspect(Conjecture conjecture) {
        return conjecture.formula == null
                || conjecture.troubles > 0
                || (conjectures.showFault() && conjecture.required && isPlainState(conjecture));
    }
}
