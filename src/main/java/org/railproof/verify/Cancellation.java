package org.railproof.verify;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Asks a verification to stop and report what is decided so far. Thread-safe. */
public final class Cancellation {
    private static final Duration CENTURY = Duration.ofDays(36_500);

    private final Optional<Cancellation> parent;
    private final BooleanSupplier expired;
    private volatile boolean cancelled;

    private Cancellation(Optional<Cancellation> parent, BooleanSupplier expired) {
        this.parent = parent;
        this.expired = expired;
    }

    /** Stops only when {@link #cancel} is called. */
    public static Cancellation onRequest() {
        return new Cancellation(Optional.empty(), () -> false);
    }

    /** Stops when the time has passed, counted from now, or on request. */
    public static Cancellation after(Duration limit) {
        return onRequest().limitedTo(limit);
    }

    /** A cancellation for one part of the work: it stops when this one does, or when the time has passed. */
    public Cancellation limitedTo(Duration limit) {
        long start = System.nanoTime();
        long nanos = (limit.compareTo(CENTURY) < 0 ? limit : CENTURY).toNanos();
        return new Cancellation(Optional.of(this), () -> System.nanoTime() - start >= nanos);
    }

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return reason().isPresent();
    }

    /** Why the work should stop, in plain words; empty while it may go on. */
    public Optional<String> reason() {
        if (cancelled) {
            return Optional.of("the run was interrupted");
        }
        return expired.getAsBoolean() ? Optional.of("the time ran out") : parent.flatMap(Cancellation::reason);
    }
}
