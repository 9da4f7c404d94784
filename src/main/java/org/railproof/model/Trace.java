package org.railproof.model;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * A run of a model. An input that is not listed has its least value.
 *
 * @param steps never changed once given; not copied, so that many witnesses can share one long run
 * @param finalInputs the inputs under which a state formula is judged in the last state
 * @param loop for a lasso: the last step leads back to the state that this many steps reach
 */
public record Trace(State initial, List<Step> steps, Map<Variable, Integer> finalInputs, OptionalInt loop) {

    /** One firing of a rule, under chosen inputs. */
    public record Step(Rule rule, Map<Variable, Integer> inputs) {
        public Step(Rule rule) {
            this(rule, Map.of());
        }
    }

    public Trace(State initial, List<Step> steps) {
        this(initial, steps, Map.of(), OptionalInt.empty());
    }

    public int length() {
        return steps.size();
    }
}
