package org.railproof.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.railproof.model.Claim;
import org.railproof.model.Property;

/**
 * A property that a search through the reachable states decides: an invariant, a claim about steps, or a goal.
 *
 * @param lowered the same over bits
 */
public record Target(Property property, Property lowered) {

    /** The targets among the properties, in a list that the caller may change. */
    public static List<Target> among(List<Property> properties, Board board) {
        return properties.stream()
                .filter(property ->
                        !(property.claim() instanceof Claim.Initially || property.claim() instanceof Claim.NoLoop))
                .map(property -> new Target(property, board.bits().lowerProperty(property)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    public static List<String> names(List<Target> targets) {
        return targets.stream().map(target -> target.property.name()).toList();
    }

    /** Whether its trace ends with an offending step, not in an offending state. */
    public boolean isAboutSteps() {
        return property.claim() instanceof Claim.EveryStep;
    }

    /** Tells the board that no trace ends in, or with a step from, a state within so many steps of the start. */
    public void ruleOutDepth(int depth, Board board) {
        board.submitLowerBound(property, depth + (isAboutSteps() ? 2 : 1));
    }
}
