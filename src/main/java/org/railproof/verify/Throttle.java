package org.railproof.verify;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;

/** Holds the thread that made it to a share of one core, since thread priorities mean nothing on most systems. */
final class Throttle {
    private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long LONGEST_REST = TimeUnit.SECONDS.toNanos(2);

    private final Thread owner = Thread.currentThread();
    private final IntSupplier restPerWork;
    private long workingSince = System.nanoTime();

    /** The thread rests so many times as long as it works; 0 lets it run freely. */
    Throttle(IntSupplier restPerWork) {
        this.restPerWork = restPerWork;
    }

    /** Rests if it is time to. */
    void pace() {
        long worked = System.nanoTime() - workingSince;
        if (worked > SLICE && Thread.currentThread().equals(owner)) {
            rest(Math.min(LONGEST_REST, worked * restPerWork.getAsInt()));
        }
    }

    /** Rests for so long, or until the thread may run freely. */
    void rest(long nanos) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < nanos && restPerWork.getAsInt() > 0) {
            LockSupport.parkNanos(SLICE);
        }
        workingSince = System.nanoTime();
    }
}
