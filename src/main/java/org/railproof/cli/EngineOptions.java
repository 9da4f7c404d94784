package org.railproof.cli;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.railproof.verify.Cancellation;
import org.railproof.verify.EngineChoice;
import org.railproof.verify.Options;
import org.railproof.verify.SolverChoice;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that verifies. */
final class EngineOptions {
    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            description = "One of ${COMPLETION-CANDIDATES}. The default, auto, runs a portfolio on all cores.")
    EngineChoice engine = EngineChoice.AUTO;

    @Option(names = "--solver", paramLabel = "SOLVER", description = "One of ${COMPLETION-CANDIDATES}.")
    SolverChoice solver = SolverChoice.AUTO;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "Stop each verification after this time, and report what is decided.")
    @Nullable
    Duration timeout;

    @Option(
            names = "--depth",
            paramLabel = "N",
            converter = Count.class,
            description = "The most steps that bmc and kind unroll (alone, by default " + Options.DEFAULT_DEPTH + ").")
    @Nullable
    Integer depth;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Count.class,
            description = "The number of cores to use (by default, or with 0, all).")
    int threads;

    Options options() {
        Options options = Options.defaults().withEngine(engine).withSolver(solver);
        options = depth == null ? options : options.withDepth(depth);
        return threads == 0 ? options : options.withThreads(Math.min(threads, 1024));
    }

    /** The cancellation, under the time limit less the time that is spent already. */
    Cancellation limit(Cancellation cancellation, Duration spent) {
        return timeout == null ? cancellation : cancellation.limitedTo(timeout.minus(spent));
    }

    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            if (!text.matches("[0-9]{1,12}(\\.[0-9]{0,9})?|\\.[0-9]{1,9}") || new BigDecimal(text).signum() == 0) {
                throw new TypeConversionException("'" + text + "' is no positive number of seconds, such as 60 or 0.5");
            }
            return Duration.ofMillis(new BigDecimal(text).movePointRight(3).longValue());
        }
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[0-9]{1,9}")) {
                throw new TypeConversionException("'" + text + "' is no whole number from 0 to 999999999");
            }
            return Integer.valueOf(text);
        }
    }
}
