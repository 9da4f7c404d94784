package org.railproof.verify;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.railproof.model.Trace;

/** Verdicts in a form that tests can compare. */
final class Verdicts {
    private Verdicts() {}

    static Optional<Trace> trace(Verdict verdict) {
        if (verdict instanceof Verdict.Violated violated) {
            return Optional.of(violated.trace());
        }
        return verdict instanceof Verdict.Reachable reachable ? Optional.of(reachable.trace()) : Optional.empty();
    }

    /** The summary of each verdict but "proved", by name. */
    static Map<String, String> unproved(Outcome outcome) {
        Map<String, String> summaries = new TreeMap<>();
        outcome.verdicts().forEach((name, verdict) -> summaries.put(name, summary(verdict)));
        summaries.values().removeIf("Proved"::equals);
        return summaries;
    }

    /** "Proved", "Violated in 45", "Violated in at most 47" or "Violated by a lasso". */
    static String summary(Verdict verdict) {
        boolean shortest = (verdict instanceof Verdict.Violated violated && violated.shortest())
                || (verdict instanceof Verdict.Reachable reachable && reachable.shortest());
        return verdict.getClass().getSimpleName()
                + trace(verdict)
                        .map(trace -> trace.loop().isPresent()
                                ? " by a lasso"
                                : (shortest ? " in " : " in at most ") + trace.length())
                        .orElse("");
    }
}
