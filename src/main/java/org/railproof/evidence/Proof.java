package org.railproof.evidence;

import java.util.List;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.State;

/**
 * An argument that some properties hold, in the model's own variables. It is a claim until it is checked. To prove a
 * goal is to show that it is unreachable.
 */
public sealed interface Proof {

    /** The names of the properties that it proves. */
    List<String> properties();

    /**
     * The lemmas hold initially and every rule keeps their conjunction, which implies the properties. It establishes
     * the lemmas. It proves no liveness.
     */
    record Inductive(List<Expr> lemmas, List<String> properties) implements Proof {}

    /**
     * No run of at most {@code depth} steps violates one of the properties, and after {@code depth} steps through
     * distinct states that violate none, the last of those states and a further step from it violate none either. It
     * establishes those of the properties that are invariants without inputs. It proves no liveness.
     */
    record KInductive(int depth, List<String> properties) implements Proof {}

    /**
     * The states include the initial ones, are closed under every rule, and show no violation.
     *
     * @param states a list that may be a view of a packed store
     */
    record Enumerated(List<State> states, List<String> properties) implements Proof {}

    /**
     * A liveness property has no loop, because no set of rules can keep each other going: a Boolean variable that takes
     * both values in a loop needs a rule in the loop that raises it and one that lowers it, and each such rule needs a
     * trapped state that enables it and leads to a trapped state.
     *
     * @param facts for a rule's name, formulas that the established invariants imply in every trapped state that
     *     enables the rule
     */
    record Settling(String property, Map<String, List<Expr>> facts) implements Proof {
        @Override
        public List<String> properties() {
            return List.of(property);
        }
    }

    /**
     * A liveness property has no loop, because the certificate proves the invariant of its {@link LoopDetector} model,
     * where the invariants established so far hold too.
     */
    record LoopFree(String property, Certificate ofDetector) implements Proof {
        @Override
        public List<String> properties() {
            return List.of(property);
        }
    }
}
