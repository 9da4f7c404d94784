package org.railproof.verify;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.railproof.model.Expr;
import org.railproof.model.Property;

/**
 * How to verify. Start from {@link #defaults}.
 *
 * @param selection which of the model's properties get a verdict
 * @param depth the most steps that {@code bmc} and {@code kind} unroll; when empty, {@link #DEFAULT_DEPTH} if one of
 *     them runs alone, and no limit in the portfolio
 * @param judgeActivities whether the model's activities get verdicts too
 * @param seeds guesses at invariants of the model, such as the lemmas of an earlier certificate; false ones are harmless
 */
public record Options(
        EngineChoice engine,
        SolverChoice solver,
        Predicate<Property> selection,
        OptionalInt depth,
        boolean judgeActivities,
        List<Expr> seeds,
        int threads,
        Aim aim) {

    /** What is worth the time. */
    public enum Aim {
        /** Once all is decided, the search goes on for shorter counterexamples. */
        SHORTEST_TRACES,
        /** One of many runs: any trace will do, and the leading engines get longer to decide all alone. */
        VERDICTS
    }

    public static final int DEFAULT_DEPTH = 50;

    public Options {
        seeds = List.copyOf(seeds);
        if (threads < 1 || depth.orElse(0) < 0) {
            throw new IllegalArgumentException("threads must be positive, and the depth not negative");
        }
    }

    /** The portfolio on all cores, for all properties and no activities. */
    public static Options defaults() {
        return new Options(
                EngineChoice.AUTO,
                SolverChoice.AUTO,
                property -> true,
                OptionalInt.empty(),
                false,
                List.of(),
                Runtime.getRuntime().availableProcessors(),
                Aim.SHORTEST_TRACES);
    }

    public Options withEngine(EngineChoice chosen) {
        return new Options(chosen, solver, selection, depth, judgeActivities, seeds, threads, aim);
    }

    public Options withSolver(SolverChoice chosen) {
        return new Options(engine, chosen, selection, depth, judgeActivities, seeds, threads, aim);
    }

    /** Selects the properties with these names. */
    public Options withProperties(Collection<String> names) {
        Set<String> chosen = Set.copyOf(names);
        Predicate<Property> named = property -> chosen.contains(property.name());
        return new Options(engine, solver, named, depth, judgeActivities, seeds, threads, aim);
    }

    public Options withDepth(int steps) {
        return new Options(engine, solver, selection, OptionalInt.of(steps), judgeActivities, seeds, threads, aim);
    }

    public Options withActivities() {
        return new Options(engine, solver, selection, depth, true, seeds, threads, aim);
    }

    public Options withSeeds(List<Expr> lemmas) {
        return new Options(engine, solver, selection, depth, judgeActivities, lemmas, threads, aim);
    }

    public Options withAim(Aim chosen) {
        return new Options(engine, solver, selection, depth, judgeActivities, seeds, threads, chosen);
    }

    public Options withThreads(int count) {
        return new Options(engine, solver, selection, depth, judgeActivities, seeds, count, aim);
    }
}
