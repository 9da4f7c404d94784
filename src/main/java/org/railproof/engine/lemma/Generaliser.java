package org.railproof.engine.lemma;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.railproof.engine.lemma.Cover.Shape;
import org.railproof.engine.sim.History;
import org.railproof.engine.sim.Samples;
import org.railproof.engine.sim.Sighting;

/**
 * Finds a few terms of a {@link Pool} that no sample satisfies together. It guesses from a few samples, and adds one
 * that spoils the guess until there is none.
 */
final class Generaliser {
    /** A guess that needed more corrections than this is likely to fit by accident. */
    private static final int MOST_GUESSES = 24;

    private final Samples samples;
    private final Predicate<int[]> isShunned;
    private final Cover cover = new Cover();

    Generaliser(Samples samples, Predicate<int[]> isShunned) {
        this.isShunned = isShunned;
        this.samples = samples;
    }

    /** A cube that is small and near enough to be trusted. */
    Optional<int[]> confident(Pool pool) {
        int inner = pool.sizeThrough(0);
        int middle = pool.sizeThrough(1);
        cover.start(
                pool.costs(),
                List.of(new Shape(2, inner), new Shape(2, middle), new Shape(3, inner), new Shape(3, middle)));
        return search(pool, cover::exact, MOST_GUESSES);
    }

    /** Any unseen cube; empty only if one sample has all the terms. */
    Optional<int[]> any(Pool pool) {
        int inner = pool.sizeThrough(0);
        int middle = pool.sizeThrough(1);
        cover.start(
                pool.costs(),
                List.of(
                        new Shape(2, middle),
                        new Shape(3, inner),
                        new Shape(2, pool.size()),
                        new Shape(3, middle),
                        new Shape(4, inner)));
        return search(pool, () -> cover.exact().or(() -> Optional.of(cover.greedy())), Integer.MAX_VALUE);
    }

    private Optional<int[]> search(Pool pool, Supplier<Optional<int[]>> covers, int mostGuesses) {
        int time = 0;
        boolean coverable = addRow(pool, time);
        for (int guesses = 0; guesses < mostGuesses && coverable; guesses++) {
            int[] columns = covers.get().orElse(null);
            if (columns == null) {
                break;
            }
            int[] guess = literals(pool, columns);
            // Late states are the most varied, so they teach the most.
            Optional<Sighting> spoiler =
                    samples.findAround(guess, Math.max(time, samples.history().now() / 4));
            if (spoiler.isPresent()) {
                time = spoiler.get().time();
                coverable = addRow(pool, time);
            } else if (isShunned.test(guess) && columns.length < pool.size()) {
                ruleOut(pool, columns);
            } else {
                return Optional.of(guess);
            }
        }
        return Optional.empty();
    }

    /** Adds an imagined sample that has these terms and no others. */
    private void ruleOut(Pool pool, int[] columns) {
        long[] row = cover.addRow();
        Arrays.fill(row, 0, pool.size(), -1L);
        Arrays.stream(columns).forEach(column -> row[column] = 0);
    }

    private static int[] literals(Pool pool, int[] columns) {
        return Arrays.stream(columns)
                .flatMap(column -> Arrays.stream(pool.term(column)))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Adds the samples of a moment, and tells whether each falsifies some term. */
    private boolean addRow(Pool pool, int time) {
        History history = samples.history();
        long[] row = cover.addRow();
        long covered = 0;
        for (int column = 0; column < pool.size(); column++) {
            long word = -1L;
            for (int literal : pool.term(column)) {
                word &= history.word(literal, time);
            }
            row[column] = ~word;
            covered |= ~word;
        }
        return covered == -1L;
    }
}
