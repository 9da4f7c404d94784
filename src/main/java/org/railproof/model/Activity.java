package org.railproof.model;

import java.util.List;

/**
 * Something that a working system can do, such as locking a route. Where it cannot, some proofs are empty.
 *
 * @param goal a property with a {@link Claim.Goal}
 * @param subject what is dead if the goal is unreachable: "route 10"
 * @param emptied the names of the properties whose proofs then say little or nothing
 */
public record Activity(Property goal, String subject, List<String> emptied) {
    public Activity {
        emptied = List.copyOf(emptied);
        if (!(goal.claim() instanceof Claim.Goal)) {
            throw new IllegalArgumentException(goal.name() + " is not a goal");
        }
    }
}
