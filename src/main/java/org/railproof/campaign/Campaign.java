package org.railproof.campaign;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.railproof.evidence.Proof;
import org.railproof.model.Expr;
import org.railproof.report.Audit;
import org.railproof.report.Report;
import org.railproof.report.Result;
import org.railproof.report.Status;
import org.railproof.report.Story;
import org.railproof.report.Version;
import org.railproof.subject.Subject;
import org.railproof.verify.Cancellation;
import org.railproof.verify.Options;
import org.railproof.verify.Outcome;
import org.railproof.verify.Progress;
import org.railproof.verify.Verifier;

/**
 * Verifies a system with each fault in turn, one to a core. The proof of the sound system is found once, and its lemmas
 * are the starting point for every fault, since one fault leaves most of them true.
 */
public final class Campaign {
    /** For each core, so that a slow fault does not leave the other cores without work. */
    private static final int FAULTS_UNDER_WAY = 16;

    private static final Duration LEAST_TIME_PER_FAULT = Duration.ofMinutes(1);
    private static final int TIMES_THE_SOUND_SYSTEM = 10;

    private final Target target;
    private final Options options;
    private final Cancellation cancellation;

    /** Hears of the campaign's progress. */
    public interface Observer {
        /** The work on a fault goes on; {@code left} counts it and those after it. */
        void working(Fault fault, int left);

        /** A fault is done; there is a story for the shortest of its traces, if it has any. */
        void found(Finding finding, Supplier<Optional<Story>> story);
    }

    private record Trial(int number, Fault fault, Subject faulty, CompletableFuture<Outcome> outcome) {}

    public Campaign(Target target, Options options, Cancellation cancellation) {
        this.target = target;
        this.options = options.withActivities().withAim(Options.Aim.VERDICTS);
        this.cancellation = cancellation;
    }

    /**
     * Adds the findings that are still open, until all are tried or the campaign is cancelled.
     *
     * @param faults those of the whole campaign
     * @param limit the time for one fault; when empty, {@link #defaultLimit}
     * @param ofSound hears of the verification of the sound system
     */
    public void run(
            List<Fault> faults, Findings findings, Optional<Duration> limit, Progress ofSound, Observer observer) {
        long start = System.nanoTime();
        Report sound = report(target.sound(), Verifier.verify(target.sound().model(), options, cancellation, ofSound));
        if (cancellation.isCancelled()) {
            return;
        }
        findings.noteViolatedWithoutFault(sound.all().results().stream()
                .filter(result -> result.status() == Status.VIOLATED)
                .map(Result::name)
                .toList());
        Duration each = limit.orElse(defaultLimit(Duration.ofNanos(System.nanoTime() - start)));
        Options seeded = options.withSeeds(lemmas(sound.outcome())).withThreads(1);
        try (Trials trials = new Trials(
                options.threads(),
                model -> Verifier.verify(model, seeded, cancellation.limitedTo(each), Progress.SILENT))) {
            Deque<Integer> waiting = new ArrayDeque<>(findings.open());
            Deque<Trial> underWay = new ArrayDeque<>();
            while (!underWay.isEmpty() || mayStart(waiting)) {
                if (mayStart(waiting) && underWay.size() < FAULTS_UNDER_WAY * options.threads()) {
                    Fault fault = faults.get(waiting.getFirst() - 1);
                    Subject faulty = target.with(fault);
                    underWay.add(new Trial(waiting.remove(), fault, faulty, trials.start(faulty.model())));
                } else {
                    int left = waiting.size() + underWay.size();
                    conclude(underWay.remove(), left, sound, findings, observer);
                }
            }
        }
    }

    /** A few faults, such as one that bridges many contacts, leave properties that no engine decides. */
    static Duration defaultLimit(Duration ofSound) {
        return Collections.max(List.of(LEAST_TIME_PER_FAULT, ofSound.multipliedBy(TIMES_THE_SOUND_SYSTEM)));
    }

    private boolean mayStart(Deque<Integer> waiting) {
        return !waiting.isEmpty() && !cancellation.isCancelled();
    }

    /** A fault whose verification was interrupted stays untried. */
    private void conclude(Trial trial, int left, Report sound, Findings findings, Observer observer) {
        Outcome outcome = Trials.await(trial.outcome(), () -> observer.working(trial.fault(), left));
        Report faulty = report(trial.faulty(), outcome);
        Finding finding = Finding.of(trial.number(), trial.fault(), faulty, sound);
        if (finding.unknown() == 0 || !cancellation.isCancelled()) {
            findings.add(finding);
            observer.found(finding, () -> shortestStory(faulty, sound));
        }
    }

    /** A campaign's file keeps no times. */
    private Report report(Subject subject, Outcome outcome) {
        String engine = options.engine().toString();
        return new Report(
                subject,
                outcome,
                new Audit(Version.current(), List.of(), engine, List.of(), Instant.now(), Duration.ZERO));
    }

    private static List<Expr> lemmas(Outcome outcome) {
        List<Expr> lemmas = new ArrayList<>();
        for (Proof proof : outcome.certificate().proofs()) {
            if (proof instanceof Proof.Inductive inductive) {
                lemmas.addAll(inductive.lemmas());
            }
        }
        return lemmas;
    }

    private static Optional<Story> shortestStory(Report faulty, Report sound) {
        return Finding.broken(faulty, sound).stream()
                .min(Comparator.comparingInt(
                        result -> result.trace().orElseThrow().length()))
                .map(result -> Story.of(
                        faulty.subject(), result.property(), result.trace().orElseThrow()));
    }
}
