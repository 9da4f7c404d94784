package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.lemma.Conjecture.Status;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Sighting;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** Makes conjectures, and holds them against simulation. */
final class Conjectures {
    /** A glance covers this part of the history: one in so many. */
    private static final int GLANCE = 5;

    private final Machine machine;
    private final Samples samples;
    private final Ledger ledger;
    private final Lapses lapses;
    private final Map<List<Integer>, Conjecture> known = new HashMap<>();
    private final Set<List<Integer>> shunned = new HashSet<>();
    private final List<Conjecture> fallen = new ArrayList<>();
    private boolean faulty;

    Conjectures(Machine machine, Samples samples, Ledger ledger) {
        this.machine = machine;
        this.samples = samples;
        this.ledger = ledger;
        lapses = new Lapses(machine);
    }

    /** Whether a property has been refuted. */
    boolean showFault() {
        return faulty;
    }

    /** Those that were refuted while they were needed, in that order. */
    List<Conjecture> fallen() {
        return fallen;
    }

    Lapses lapses() {
        return lapses;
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

    /**
     * Supposes that a rule is never ready to break a conjecture about steps. A few literals cannot always say that, as
     * where a coil has many paths.
     */
    void supposeNeverReady(Obligation step) {
        if (step.move.guard().length > Neighbours.WIDEST_GUARD) {
            return;
        }
        Rule rule = step.move.rule();
        List<Expr> breach = new ArrayList<>(Terms.conjuncts(rule.guard()));
        breach.removeIf(part -> machine.isHub(Net.node(machine.literal(part))));
        breach.add(Exprs.not(rule.resolve(Objects.requireNonNull(step.owner.formula))));
        Expr formula = Exprs.not(Exprs.and(breach));
        if (Terms.variables(formula).stream().noneMatch(Variable::isInput)) {
            survivesSamples(suppose(formula, Scope.STATE));
        }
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
        if (conjecture.isRefutableByState() && conjecture.sampledUntil < now) {
            samples.find(conjecture.cube, conjecture.sampledUntil + 1, -1L)
                    .ifPresent(found -> refute(conjecture, found));
            conjecture.sampledUntil = now;
        }
        return conjecture.status != Status.WITHDRAWN;
    }

    void refute(Conjecture conjecture, Sighting sighting) {
        conjecture.refutation = sighting;
        if (conjecture.status == Status.ACTIVE) {
            fallen.add(conjecture);
            if (faulty) {
                lapses.add(conjecture);
            } else if (conjecture.required) {
                faulty = true;
                fallen.forEach(lapses::add);
            }
        }
        drop(conjecture);
    }

    /** Gives up a guess, and does not make it again until it is forgiven. */
    void shun(Conjecture guess) {
        shunned.add(key(guess.cube));
        drop(guess);
    }

    void forgiveShunned() {
        shunned.clear();
    }

    boolean isShunned(int[] cube) {
        return !shunned.isEmpty() && shunned.contains(key(cube));
    }

    private void drop(Conjecture gone) {
        // The troubles that came through it say nothing against those it served.
        for (Conjecture elder = gone.parent; elder != null; elder = elder.parent) {
            elder.excused = Math.min(elder.troubles, elder.excused + gone.troubles - gone.excused);
        }
        ledger.withdraw(gone);
    }
}
