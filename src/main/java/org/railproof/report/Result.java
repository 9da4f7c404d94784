package org.railproof.report;

import java.util.Optional;
import org.railproof.model.Property;
import org.railproof.model.Trace;
import org.railproof.output.Text;
import org.railproof.verify.Verdict;

/** A property with its verdict. */
public record Result(Property property, Verdict verdict) {

    public String name() {
        return property.name();
    }

    public Status status() {
        return Status.of(verdict);
    }

    /** The counterexample, or the goal's witness. */
    public Optional<Trace> trace() {
        if (verdict instanceof Verdict.Violated violated) {
            return Optional.of(violated.trace());
        }
        return verdict instanceof Verdict.Reachable reachable ? Optional.of(reachable.trace()) : Optional.empty();
    }

    /** Whether it is proved that no trace has fewer steps. */
    public boolean isShortest() {
        return (verdict instanceof Verdict.Violated violated && violated.shortest())
                || (verdict instanceof Verdict.Reachable reachable && reachable.shortest());
    }

    /** What stands behind the verdict: "45 steps, shortest", "by ic3, checked by Z3", "the time ran out". */
    public String grounds() {
        if (verdict instanceof Verdict.Proved proved) {
            return "by " + proved.method() + ", checked by " + proved.checkedBy();
        }
        if (verdict instanceof Verdict.Unreachable unreachable) {
            return "by " + unreachable.method() + ", checked by " + unreachable.checkedBy();
        }
        if (verdict instanceof Verdict.Unknown unknown) {
            return unknown.reason();
        }
        return Text.count(trace().orElseThrow().length(), "step") + (isShortest() ? ", shortest" : "");
    }
}
