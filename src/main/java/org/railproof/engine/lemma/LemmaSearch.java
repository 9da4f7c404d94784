package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.lemma.Conjecture.Status;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Machine.Move;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.Explorer;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Sighting;
import org.railproof.engine.sim.Simulator;
import org.railproof.model.Expr;

/**
 * Makes a set of conjectures inductive, without frames and without a transition relation. Each obligation asks for a
 * state from which one rule leads into one cube. If a sample is such a state, the conjecture is false, and the step
 * gives a new sample. If not, a small part of that state which no sample shows becomes a new conjecture. The idea of
 * judging guesses by samples is that of Conchon et al., "Invariants for finite instances and beyond", 2013.
 */
final class LemmaSearch {
    /** After this many lemmas for one obligation, and at each doubling, it is time to ask whether its conjecture is true. */
    private static final int PATIENCE = 16;

    /** A longer chain of guesses, each for the sake of the one before, most likely hangs on a false one. */
    private static final int MOST_GUESSES_IN_A_ROW = 6;

    /** What a doubt costs, in queries. */
    private static final int EFFORT_OF_A_DOUBT = 16;

    /** A model whose own candidates are enough is spared the laws, some of which are false. */
    private static final int COUNTEREXAMPLES_BEFORE_MINING = 24;

    private final Machine machine;
    private final Net net;
    private final Simulator simulator;
    private final Samples samples;
    private final LemmaSolver solver;
    private final Neighbours neighbours;
    private final Ledger ledger;
    private final Conjectures conjectures;
    private final Sceptic sceptic;
    private @Nullable Diagnosis diagnosis;
    private long counterexamples;
    private long effort;

    /** The simulator may still be running, until a method that needs samples is called. */
    LemmaSearch(Simulator simulator, Explorer explorer, LemmaSolver solver) {
        this.simulator = simulator;
        this.solver = solver;
        machine = simulator.machine();
        net = machine.net();
        samples = new Samples(net, simulator.history());
        neighbours = new Neighbours(machine);
        ledger = new Ledger(machine, solver);
        conjectures = new Conjectures(machine, samples, ledger);
        sceptic = new Sceptic(simulator, samples, explorer, ledger, conjectures);
    }

    private Diagnosis diagnosis() {
        if (diagnosis == null) {
            diagnosis = new Diagnosis(machine, samples, solver, neighbours, conjectures);
        }
        return diagnosis;
    }

    Machine machine() {
        return machine;
    }

    Samples samples() {
        return samples;
    }

    Neighbours neighbours() {
        return neighbours;
    }

    Ledger ledger() {
        return ledger;
    }

    Conjectures conjectures() {
        return conjectures;
    }

    /** Whether the conjectures so far, the dormant ones too, imply the formula. */
    boolean implies(Expr formula) {
        boolean possible =
                solver.isPossible(machine.standstill().guard(), net.conjuncts(Net.not(machine.literal(formula))));
        solver.endQuery();
        return !possible;
    }

    /** Discharges the obligations that hold as the conjectures stand, and leaves the others open. It needs no samples. */
    void sweep(Runnable checkpoint) {
        List<Obligation> failed = new ArrayList<>();
        for (Obligation obligation = ledger.next(); obligation != null; obligation = ledger.next()) {
            checkpoint.run();
            net.openScratch();
            if (solver.isPossible(obligation.move.guard(), before(obligation.move, obligation.owner))) {
                endQuery();
                failed.add(obligation);
            } else {
                discharge(obligation);
            }
        }
        failed.forEach(ledger::enqueue);
    }

    /** Spends about the effort of this many queries; true if no obligation is left open. */
    boolean run(long budget, Runnable checkpoint) {
        for (long end = effort + budget; effort < end; ) {
            sceptic.reviewIfDue();
            Obligation obligation = ledger.next();
            if (obligation == null) {
                return true;
            }
            do {
                checkpoint.run();
                effort++;
            } while (attempt(obligation, checkpoint) && obligation.owner.status == Status.ACTIVE);
        }
        return false;
    }

    /** What must hold before the move for the conjecture's cube to hold after it, or across it. */
    private int[] before(Move move, Conjecture conjecture) {
        return conjecture.scope == Scope.STEP
                ? machine.across(move, conjecture.cube)
                : machine.before(move, conjecture.cube);
    }

    /** Learns confident lemmas until the obligation holds or none helps. Tells whether to attempt it again at once. */
    private boolean attempt(Obligation obligation, Runnable checkpoint) {
        Move move = obligation.move;
        net.openScratch();
        int[] question = before(move, obligation.owner);
        while (solver.isPossible(move.guard(), question)) {
            if (++counterexamples == COUNTEREXAMPLES_BEFORE_MINING) {
                endQuery();
                Mining.supposeLaws(this, checkpoint);
                return true;
            }
            diagnosis().examine(move, question);
            boolean impatient = ++obligation.failures >= PATIENCE && Integer.bitCount(obligation.failures) == 1;
            boolean farFetched = !obligation.postponed && obligation.owner.guessesInARow() >= MOST_GUESSES_IN_A_ROW;
            Optional<int[]> cube =
                    impatient || farFetched ? Optional.empty() : diagnosis().confidentCube();
            if (cube.isEmpty()) {
                return obligation.postponed ? insist(obligation) : postpone(obligation);
            }
            conjectures.learn(cube.get());
            checkpoint.run();
        }
        discharge(obligation);
        return false;
    }

    private void discharge(Obligation obligation) {
        int[] support = solver.lemmasUsed();
        endQuery();
        ledger.discharge(obligation, support);
    }

    private boolean postpone(Obligation obligation) {
        endQuery();
        if (!doubt(obligation.owner) && obligation.owner.scope == Scope.STEP) {
            conjectures.supposeNeverReady(obligation);
        }
        ledger.postpone(obligation);
        return false;
    }

    /** Settles for a doubtful lemma, unless the conjecture or one that it serves can be refuted. */
    private boolean insist(Obligation obligation) {
        Optional<Sighting> sample = diagnosis().sample(obligation.move);
        int[] literals = sample.isPresent() ? diagnosis().inputs() : diagnosis().anyCube();
        endQuery();
        if (sample.isPresent()) {
            stepFrom(sample.get(), literals, obligation);
        } else {
            int sampledUntil = samples.history().now();
            if (!doubt(obligation.owner)
                    && samples.find(literals, sampledUntil + 1, -1L).isEmpty()) {
                conjectures.learn(literals);
            }
        }
        return true;
    }

    private void stepFrom(Sighting sample, int[] inputs, Obligation obligation) {
        long lane = Long.lowestOneBit(sample.lanes());
        simulator.returnTo(sample.time(), lane);
        simulator.chooseInputs(inputs);
        if (obligation.owner.scope != Scope.CONSEQUENCE && simulator.fire(obligation.move.index(), lane) != lane) {
            throw new IllegalStateException(
                    "a lifted state does not enable " + obligation.move.rule().name());
        }
        conjectures.refute(obligation.owner, new Sighting(simulator.history().now(), lane));
        simulator.settle(lane);
        if (obligation.owner.parent != null) {
            doubt(obligation.owner.parent);
        }
    }

    private boolean doubt(Conjecture conjecture) {
        effort += EFFORT_OF_A_DOUBT;
        return sceptic.doubt(conjecture);
    }

    private void endQuery() {
        solver.endQuery();
        net.closeScratch();
    }
}
