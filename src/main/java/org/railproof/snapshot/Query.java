package org.railproof.snapshot;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.railproof.snapshot.Condition.Level;

/**
 * A question about all snapshots of a topology.
 *
 * @param waived the rules of well-formedness that are not assumed
 * @param proved what the assumptions should imply; if empty, the question is whether two trains can meet them
 */
record Query(String name, Set<Condition> assumed, Set<Condition> waived, Set<Condition> proved) {

    /** What is asked of a file that asks nothing. */
    static List<Query> standard() {
        Set<Condition> impl = EnumSet.copyOf(Level.IMPL.conditions());
        return List.of(
                new Query("impl_implies_req", impl, Set.of(), EnumSet.copyOf(Level.REQ.conditions())),
                new Query("impl_admits_two_trains", impl, Set.of(), Set.of()));
    }

    List<Condition> premises() {
        List<Condition> premises = new ArrayList<>(Level.FORM.conditions());
        premises.removeAll(waived);
        premises.addAll(assumed);
        return premises;
    }

    String statement() {
        String snapshot =
                waived.isEmpty() ? "well-formed snapshot" : "snapshot, well-formed but for " + list(waived) + ",";
        if (proved.isEmpty()) {
            return "Some " + snapshot + " has two trains" + (assumed.isEmpty() ? "" : " and meets " + list(assumed))
                    + ".";
        }
        return "Every " + snapshot + (assumed.isEmpty() ? "" : " that meets " + list(assumed)) + " meets "
                + list(proved) + ".";
    }

    private static String list(Set<Condition> conditions) {
        List<String> names = new ArrayList<>();
        for (Level level : Level.values()) {
            if (level != Level.FORM && conditions.containsAll(level.conditions())) {
                names.add(level.title);
            } else {
                level.conditions().stream().filter(conditions::contains).forEach(one -> names.add(one.name()));
            }
        }
        return String.join(", ", names);
    }
}
