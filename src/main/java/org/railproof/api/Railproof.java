package org.railproof.api;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.railproof.input.BadInputException;
import org.railproof.load.LoadOptions;
import org.railproof.load.Loader;
import org.railproof.report.Audit;
import org.railproof.report.Report;
import org.railproof.report.Version;
import org.railproof.subject.Subject;
import org.railproof.verify.Cancellation;
import org.railproof.verify.Options;
import org.railproof.verify.Outcome;
import org.railproof.verify.Progress;
import org.railproof.verify.UnsoundResultException;
import org.railproof.verify.Verifier;

/** A system that has been read and can be verified, any number of times. It prints nothing and writes no file. */
public final class Railproof {
    private final Subject subject;
    private final List<Audit.Input> inputs;

    private Railproof(Subject subject) {
        this.subject = subject;
        // Now, because a file may be edited during a long proof.
        inputs = Audit.digests(subject.sources());
    }

    /**
     * Reads a file of any kind that {@code railproof verify} takes.
     *
     * @throws BadInputException with every breach that was found
     */
    public static Railproof load(Path file) {
        return load(file, LoadOptions.DEFAULTS);
    }

    /** As {@link #load(Path)}, for example with other circuits. */
    public static Railproof load(Path file, LoadOptions options) {
        return new Railproof(Loader.load(file, options));
    }

    /** The system, with its model, assumptions and warnings. */
    public Subject subject() {
        return subject;
    }

    /** Decides every property, and looks for dead routes and relays, with no time limit. */
    public Report verify() {
        return verify(Options.defaults().withActivities(), Cancellation.onRequest(), Progress.SILENT);
    }

    /**
     * Decides what the options select. What is open when the run is cancelled is reported as unknown.
     *
     * @throws UnsoundResultException if a proof or a trace fails its check
     */
    public Report verify(Options options, Cancellation cancellation, Progress progress) {
        Instant started = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        long start = System.nanoTime();
        Outcome outcome = Verifier.verify(subject.model(), options, cancellation, progress);
        Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
        String engine = options.engine().toString();
        return new Report(subject, outcome, new Audit(Version.current(), inputs, engine, List.of(), started, elapsed));
    }
}
