package org.railproof.campaign;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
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
 * Verifies a system with each fault in turn. The proof of the sound system is found once, and its lemmas are the
 * starting point for every fault, since one fault leaves most of them true.
 */
public final class Campaign {
    private final Target target;
    private final Options options;
    private final Cancellation cancellation;

    /** Hears of the campaign's progress. */
    public interface Observer {
        /** The work on a fault goes on; {@code left} counts it and those after it. */
        void working(Fault fault, int left);

        /** A fault is done; there is a story for the shortest of its traces, if it has any. */
        void found(Finding finding, Optional<Story> story);
    }

    public Campaign(Target target, Options options, Cancellation cancellation) {
        this.target = target;
        this.options = options.withActivities();
        this.cancellation = cancellation;
    }

    /**
     * Adds the findings that are still open, until all are tried or the campaign is cancelled.
     *
     * @param faults those of the whole campaign
     * @param limit puts the time limit for one fault on a cancellation
     * @param ofSound hears of the verification of the sound system
     */
    public void run(
            List<Fault> faults,
            Findings findings,
            UnaryOperator<Cancellation> limit,
            Progress ofSound,
            Observer observer) {
        List<Integer> open = findings.open();
        Report sound = verify(target.sound(), options, cancellation, ofSound);
        if (cancellation.isCancelled()) {
            return;
        }
        findings.noteViolatedWithoutFault(sound.all().results().stream()
                .filter(result -> result.status() == Status.VIOLATED)
                .map(Result::name)
                .toList());
        Options seeded = options.withSeeds(lemmas(sound.outcome()));
        for (int done = 0; done < open.size(); done++) {
            Fault fault = faults.get(open.get(done) - 1);
            int left = open.size() - done;
            Progress progress = (decided, violated, total, status) -> observer.working(fault, left);
            observer.working(fault, left);
            Report faulty = verify(target.with(fault), seeded, limit.apply(cancellation), progress);
            if (cancellation.isCancelled()) {
                return;
            }
            Finding finding = Finding.of(open.get(done), fault, faulty, sound);
            findings.add(finding);
            observer.found(finding, shortestStory(faulty, sound));
        }
    }

    private static Report verify(Subject subject, Options options, Cancellation cancellation, Progress progress) {
        Instant started = Instant.now();
        Outcome outcome = Verifier.verify(subject.model(), options, cancellation, progress);
        Duration elapsed = Duration.between(started, Instant.now());
        String engine = options.engine().toString();
        return new Report(
                subject, outcome, new Audit(Version.current(), List.of(), engine, List.of(), started, elapsed));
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
