package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.sim.Encounters;
import org.railproof.engine.sim.Explorer;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Sighting;
import org.railproof.engine.sim.Simulator;

/**
 * Throws {@link Encounters} at conjectures that keep giving trouble. An encounter that refutes nothing is mostly struck
 * from the history, since every later search has to pass over it.
 */
final class Siege {
    private static final int RECENT_GUESSES = 256;
    /** One fruitless encounter in so many stays, to inform later guesses. */
    private static final int KEPT = 4;
    /** How many more encounters a fruitful one earns. */
    private static final int REWARD = 4;

    private final Simulator simulator;
    private final Samples samples;
    private final Explorer explorer;
    private final Ledger ledger;
    private final Conjectures conjectures;
    private final SplittableRandom random = new SplittableRandom(0);
    private @Nullable Encounters encounters;
    private int fallenTold;

    Siege(Simulator simulator, Samples samples, Explorer explorer, Ledger ledger, Conjectures conjectures) {
        this.simulator = simulator;
        this.samples = samples;
        this.explorer = explorer;
        this.ledger = ledger;
        this.conjectures = conjectures;
    }

    /** Stages encounters for the members of a lineage, for as long as they refute something. */
    void assault(List<Conjecture> lineage) {
        for (int left = 1; left > 0; left--) {
            int start = samples.history().now();
            briefedEncounters().stage(lineage.get(random.nextInt(lineage.size())).cube);
            if (refuteAny(lineage, start + 1)) {
                left += REWARD;
            } else if (random.nextInt(KEPT) > 0 || !explorer.hasRoom()) {
                simulator.forgetAfter(start);
            }
        }
    }

    private Encounters briefedEncounters() {
        if (encounters == null) {
            encounters = new Encounters(simulator, samples, explorer);
        }
        for (; fallenTold < conjectures.fallen().size(); fallenTold++) {
            Conjecture fallen = conjectures.fallen().get(fallenTold);
            encounters.addLead(Objects.requireNonNull(fallen.refutation));
            if (fallen.required && fallen.scope == Scope.STATE) {
                encounters.addSymptom(fallen.cube);
            }
        }
        return encounters;
    }

    private boolean refuteAny(List<Conjecture> lineage, int from) {
        List<Conjecture> all = ledger.all();
        List<Conjecture> suspects = new ArrayList<>(lineage);
        suspects.addAll(all.subList(Math.max(0, all.size() - RECENT_GUESSES), all.size()));
        boolean any = false;
        for (Conjecture suspect : suspects) {
            Optional<Sighting> found =
                    suspect.isRefutableByState() ? samples.find(suspect.cube, from, -1L) : Optional.empty();
            found.ifPresent(sighting -> conjectures.refute(suspect, sighting));
            any |= found.isPresent();
        }
        return any;
    }
}
