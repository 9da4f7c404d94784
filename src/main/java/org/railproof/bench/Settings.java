package org.railproof.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Predicate;

/**
 * What a benchmark runs, and for how long.
 *
 * @param launcher the command that starts Railproof
 * @param external the folder with the models that cannot be shipped, in {@code aiger} and {@code railjson}
 * @param selected whether a case of this name is to be run
 * @param yardShards the campaign on yard-3x3 is the first of this many shards
 */
public record Settings(
        Path launcher, Path stations, Path external, Limits limits, Predicate<String> selected, int yardShards) {

    /**
     * The time-outs.
     *
     * @param small for a peer on each of the many small cases
     * @param suite after this, a suite begins no further verification
     */
    public record Limits(Duration ours, Duration peers, Duration small, Duration suite) {}
}
