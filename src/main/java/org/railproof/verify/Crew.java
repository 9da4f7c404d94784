package org.railproof.verify;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** The threads of one verification. It keeps their first failure for the caller's thread. */
final class Crew implements AutoCloseable {
    /** Expressions are walked by recursion, and those of a hardware model are deep. */
    private static final long STACK_BYTES = 512L << 20;

    private final List<ExecutorService> executors = new CopyOnWriteArrayList<>();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final Semaphore news = new Semaphore(0);
    private volatile boolean outOfMemory;

    /** A thread that runs tasks one at a time, in order. A task that is stopped or runs out of memory just ends. */
    final class Lane implements Executor {
        private final ExecutorService executor;
        private final AtomicInteger unfinished = new AtomicInteger();

        private volatile boolean exhausted;

        private Lane(String name) {
            executor = Executors.newSingleThreadExecutor(task -> {
                Thread thread = new Thread(null, task, name, STACK_BYTES);
                thread.setDaemon(true);
                return thread;
            });
        }

        @Override
        public void execute(Runnable task) {
            synchronized (executors) {
                if (!executor.isShutdown()) {
                    unfinished.incrementAndGet();
                    executor.execute(() -> run(task));
                }
            }
        }

        boolean isIdle() {
            return unfinished.get() == 0;
        }

        boolean ranOutOfMemory() {
            return exhausted;
        }

        private void run(Runnable task) {
            try {
                task.run();
            } catch (CancellationException stopped) {
                // That is how a stopped task ends.
            } catch (OutOfMemoryError error) {
                exhausted = true;
                outOfMemory = true;
            } catch (RuntimeException | Error fault) {
                failure.compareAndSet(null, fault);
            } finally {
                unfinished.decrementAndGet();
                wake();
            }
        }
    }

    Lane newLane(String name) {
        Lane lane = new Lane(name);
        executors.add(lane.executor);
        return lane;
    }

    boolean ranOutOfMemory() {
        return outOfMemory;
    }

    /** Tells the waiting thread that something has changed. */
    void wake() {
        news.release();
    }

    /** Waits for a change, or for so long. Returns false if the thread is interrupted. */
    boolean await(long millis) {
        try {
            if (news.tryAcquire(millis, TimeUnit.MILLISECONDS)) {
                news.drainPermits();
            }
            return true;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void rethrowFailure() {
        Throwable fault = failure.get();
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Lets each thread end after its tasks, without waiting for it. */
    @Override
    public void close() {
        synchronized (executors) {
            executors.forEach(ExecutorService::shutdown);
        }
    }
}
