package org.railproof.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.railproof.model.Model;
import org.railproof.verify.Outcome;

/**
 * Verifies faulty models side by side. Faults that give one model, as cutting any contact of a series does, share one
 * verification. For use by one thread.
 */
final class Trials implements AutoCloseable {
    /** Faults that are alike lie in one relay's circuit, and so near each other in the campaign. */
    private static final int REMEMBERED = 16;

    private static final long HEARTBEAT_MILLIS = 200;

    private final ExecutorService workers;
    private final Function<Model, Outcome> verifier;
    private final Map<List<?>, CompletableFuture<Outcome>> recent = new LinkedHashMap<>(REMEMBERED, 1, true);

    Trials(int threads, Function<Model, Outcome> verifier) {
        this.verifier = verifier;
        workers = Executors.newFixedThreadPool(threads, task -> {
            Thread worker = new Thread(task, "faults");
            worker.setDaemon(true);
            return worker;
        });
    }

    CompletableFuture<Outcome> start(Model model) {
        CompletableFuture<Outcome> outcome = recent.computeIfAbsent(
                meaning(model), key -> CompletableFuture.supplyAsync(() -> verifier.apply(model), workers));
        if (recent.size() > REMEMBERED) {
            recent.remove(recent.keySet().iterator().next());
        }
        return outcome;
    }

    /** All that verdicts and traces depend on. */
    private static List<?> meaning(Model model) {
        return List.of(
                model.rules(),
                model.properties(),
                model.activities(),
                model.variables(),
                model.initialCondition(),
                model.boundsProperty());
    }

    /** Waits for an outcome with a regular sign of life, and throws what its verification threw. */
    static Outcome await(CompletableFuture<Outcome> outcome, Runnable heartbeat) {
        do {
            heartbeat.run();
            outcome.handle((result, failure) -> true)
                    .completeOnTimeout(false, HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS)
                    .join();
        } while (!outcome.isDone());
        try {
            return outcome.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    /** An interrupt cancels a verification. */
    @Override
    public void close() {
        workers.shutdownNow();
    }
}
