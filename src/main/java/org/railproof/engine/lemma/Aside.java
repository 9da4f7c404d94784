package org.railproof.engine.lemma;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** A job on a thread of its own, whose failure is thrown at whoever waits for it. */
final class Aside {
    /** Expressions are walked recursively. */
    private static final long STACK_BYTES = 512L << 20;

    private final FutureTask<Boolean> task;

    Aside(String name, Runnable job) {
        task = new FutureTask<>(job, true);
        Thread thread = new Thread(null, task, name, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    void await() {
        try {
            task.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }
}
