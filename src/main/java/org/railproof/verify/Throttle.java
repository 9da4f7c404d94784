package org.railproof.verify;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Holds the thread that made it to a share of one core, since thread priorities mean nothing on most systems. */
final class Throttle {
    private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long LONGEST_REST = TimeUnit.SECONDS.toNanos(2);

    private final Thread owner = Thread.currentThread();
    private final int restPerWork;
    private final BooleanSupplier applies;
    private long workingSince = System.nanoTime();

    /** The thread rests so many times as long as it works, while the condition holds. */
    Throttle(int restPerWork, BooleanSupplier applies) {
        this.restPerWork = restPerWork;
        this.applies = applies;
    }

    /** Rests if it is time to. */
    void pace() {
        long worked = System.nanoTime() - workingSince;
        if (worked > SLICE && Thread.currentThread().equals(owner)) {
            rest(Math.min(LONGEST_REST, worked * restPerWork));
        }
    }

    /** Rests for so long, or until the condition no longer holds. */
    void rest(long nanos) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < nanos && applies.getAsBoolean()) {
            LockSupport.parkNanos(SLICE);
        }
        workingSince = System.nanoTime();
    }
}
