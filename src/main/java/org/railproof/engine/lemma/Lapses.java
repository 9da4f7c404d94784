package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Marks;
import org.railproof.solver.IntList;

/**
 * Given lemmas that a fault has broken, such as "every train has a heading". The breach of one counts as one term of a
 * new lemma, which then says where the old one still holds.
 */
final class Lapses {
    /** A lemma that reads more variables is about the whole system. */
    private static final int WIDEST = 48;

    /** A breach that needs more exceptions than this is merely rare in the samples. */
    private static final int MOST_USES = 4;

    private final Machine machine;
    private final List<Lapse> lapses = new ArrayList<>();
    private final IntList[] containing;
    private final Marks seen = new Marks();

    /** The cube of a broken lemma. */
    static final class Lapse {
        final int[] cube;
        int uses;

        private Lapse(int[] cube) {
            this.cube = cube;
        }
    }

    Lapses(Machine machine) {
        this.machine = machine;
        containing = IntList.lists(2 * machine.variableCount() + 2);
    }

    /** Notes a refuted conjecture, if it is such a lemma. */
    void add(Conjecture refuted) {
        if (refuted.formula == null || refuted.required || refuted.scope != Scope.STATE || refuted.cube.length < 2) {
            return;
        }
        int[] causes = machine.net().causes(refuted.cube);
        if (causes.length <= WIDEST) {
            Arrays.stream(causes).forEach(cause -> containing[cause].add(lapses.size()));
            lapses.add(new Lapse(refuted.cube));
        }
    }

    /** The lapses that hold, among those that have one of the departures. */
    List<Lapse> shownBy(int[] departures, IntPredicate holds) {
        List<Lapse> found = new ArrayList<>();
        seen.clear();
        for (int literal : departures) {
            IntList near = containing[literal];
            for (int i = 0; i < near.size(); i++) {
                Lapse lapse = lapses.get(near.get(i));
                if (seen.add(near.get(i))
                        && lapse.uses < MOST_USES
                        && Arrays.stream(lapse.cube).allMatch(holds)) {
                    found.add(lapse);
                }
            }
        }
        return found;
    }
}
