package org.railproof.verify;

import java.util.Optional;
import org.railproof.model.Claim;
import org.railproof.model.Property;
import org.railproof.model.Trace;

/** What has been found for one property so far. Guarded by the {@link Ledger} that holds it. */
final class Standing {

    /** Why the property is being decided. */
    enum Purpose {
        SELECTED,
        BOUNDS,
        ACTIVITY
    }

    private final Property property;
    private final Purpose purpose;
    private Optional<Trace> trace = Optional.empty();
    private boolean canonical;
    private int lowerBound;
    private boolean proofOffered;
    private Optional<Verdict.Proved> proved = Optional.empty();

    Standing(Property property, Purpose purpose) {
        this.property = property;
        this.purpose = purpose;
    }

    Property property() {
        return property;
    }

    Purpose purpose() {
        return purpose;
    }

    Optional<Trace> trace() {
        return trace;
    }

    boolean isGoal() {
        return property.claim() instanceof Claim.Goal;
    }

    boolean isOpen() {
        return trace.isEmpty() && !proofOffered;
    }

    boolean isProved() {
        return proved.isPresent();
    }

    /** Whether it has a trace that the user will read, and that a shorter one might still replace. */
    boolean isUnsettled() {
        return purpose == Purpose.SELECTED
                && trace.filter(found -> found.loop().isEmpty() && !isShortest(found))
                        .isPresent();
    }

    /** Whether it has a trace that the user will read, and that might be another in the next run. */
    boolean lacksCanonicalTrace() {
        return purpose == Purpose.SELECTED && trace.isPresent() && !canonical;
    }

    void offer(Trace offered) {
        if (trace.isEmpty() || (!canonical && offered.length() < trace.get().length())) {
            trace = Optional.of(offered);
        }
        requireConsistency();
    }

    /** Takes a trace that does not depend on timing, whatever other engines have found or will find. */
    void offerCanonical(Trace offered) {
        offer(offered);
        if (!canonical) {
            trace = Optional.of(offered);
            canonical = true;
        }
    }

    void raiseLowerBound(int steps) {
        lowerBound = Math.max(lowerBound, steps);
        requireConsistency();
    }

    void awaitProof() {
        proofOffered = true;
    }

    void acceptProof(Verdict.Proved verdict) {
        proved = proved.or(() -> Optional.of(verdict));
        requireConsistency();
    }

    /** The verdict, if there is one. */
    Optional<Verdict> verdict() {
        boolean goal = isGoal();
        if (trace.isPresent()) {
            boolean shortest = isShortest(trace.get());
            return trace.map(
                    found -> goal ? new Verdict.Reachable(found, shortest) : new Verdict.Violated(found, shortest));
        }
        return proved.map(proof -> goal ? new Verdict.Unreachable(proof.method(), proof.checkedBy()) : proof);
    }

    private boolean isShortest(Trace found) {
        int least = property.claim() instanceof Claim.EveryStep || found.loop().isPresent() ? 1 : 0;
        return found.length() <= Math.max(lowerBound, least);
    }

    private void requireConsistency() {
        if (trace.isPresent() && (isProved() || trace.get().length() < lowerBound)) {
            throw new UnsoundResultException(property.name() + " has a trace of "
                    + trace.get().length() + " steps that an engine claims to have ruled out");
        }
    }
}
