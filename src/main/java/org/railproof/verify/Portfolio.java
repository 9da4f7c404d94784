package org.railproof.verify;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.railproof.engine.Engine;
import org.railproof.engine.explicit.ExplicitSearch;
import org.railproof.evidence.Checker;
import org.railproof.evidence.Proof;
import org.railproof.evidence.Replayer.Witness;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.verify.Crew.Lane;
import org.railproof.verify.Standing.Purpose;

/** Runs a lineup of engines on one model, and decides when to stop. */
final class Portfolio {
    private static final long POLL_MILLIS = 10;
    private static final int REST_PER_REPORT = 200;
    private static final Duration REPORT_INTERVAL = Duration.ofMillis(100);

    /** How long an enumerated proof waits for an inductive one, which is smaller and serves as a seed. */
    private static final Duration INDUCTIVE_PREFERENCE = Duration.ofSeconds(8);

    /** The least time for the activities that are still open once the properties are decided. */
    private static final Duration ACTIVITY_GRACE = Duration.ofSeconds(20);

    /** How long the leading engines have the cores to themselves. */
    private static final Duration HEAD_START = Duration.ofSeconds(1);

    /** The same in one of many runs, where the other cores have work of their own. */
    private static final Duration LONG_HEAD_START = Duration.ofSeconds(4);

    /** How much explicit search may spend on a shortest witness of a goal: some tens of thousands of states. */
    private static final long GOAL_EFFORT = 75_000_000;

    /** For so long the others rest the most. After that the smaller the model, the better their chances. */
    private static final Duration PRECEDENCE = Duration.ofSeconds(4);

    private static final int MOST_REST_PER_WORK = 15;
    private static final int VARIABLES_PER_REST = 100;
    private static final int VARIABLES_OF_A_SMALL_MODEL = 300;

    /** Engines need not rest where there are this many cores. */
    private static final int AMPLE_THREADS = 6;

    private final Crew crew = new Crew();
    private final Lane audit = crew.newLane("check proofs");
    private final Lane leading = crew.newLane("leading engines");
    private final Lane explicit = crew.newLane("explicit search");
    private final Lane shortening = crew.newLane("drop events");
    /** In this order, as the leading engines hand work to the last. */
    private final List<Lane> deciders = new ArrayList<>(List.of(leading, explicit, shortening));

    private final Ledger ledger;
    private final Auditor auditor;
    private final Session session;
    private final Cancellation cancellation;
    private final Progress progress;
    private final long start = System.nanoTime();
    private long lastReport = start;
    private Optional<Cancellation> activityLimit = Optional.empty();
    private volatile boolean decided;
    private volatile boolean over;

    Portfolio(Model model, Options options, Checker.Backend backend, Cancellation cancellation, Progress progress) {
        this.cancellation = cancellation;
        this.progress = progress;
        ledger = new Ledger(model, options);
        auditor = new Auditor(model, ledger, backend, audit);
        session = new Session(
                model,
                options,
                ledger,
                new Findings(model, ledger, auditor),
                options.aim() == Options.Aim.SHORTEST_TRACES && options.threads() > 1 ? shortening : Runnable::run);
    }

    Ledger ledger() {
        return ledger;
    }

    boolean ranOutOfMemory() {
        return crew.ranOutOfMemory();
    }

    void run(Lineup lineup) {
        try (crew) {
            if (!cancellation.isCancelled()) {
                start(lineup);
                supervise(lineup);
            }
        } finally {
            decided = true;
            over = true;
            auditor.cancel();
        }
        ledger.report(progress, session.status);
    }

    private void start(Lineup lineup) {
        lineup.leading().forEach(engine -> leading.execute(() -> play(engine, () -> decided)));
        if (!wantsShortest()) {
            explicit.execute(this::grantHeadStart);
        }
        lineup.explicit().ifPresent(search -> explicit.execute(() -> play(search)));
        for (List<Engine> engines : lineup.supporting()) {
            Lane lane = crew.newLane(engines.get(0).name());
            deciders.add(lane);
            lane.execute(this::grantHeadStart);
            engines.forEach(engine -> lane.execute(() -> play(engine, givingWay(() -> decided))));
        }
    }

    private void supervise(Lineup lineup) {
        await(() -> deciders.stream().allMatch(Lane::isIdle) || isAllDecided() || isHopeless());
        decided = true;
        lineup.explicit().ifPresent(search -> await(() -> explicit.isIdle() || !isWorthWaitingFor(search)));
        Lane settlement = crew.newLane("shorten traces");
        if (ledger.any(session::needsSettlement) && !cancellation.isCancelled()) {
            settlement.execute(() -> Settlement.run(session, () -> over));
        }
        over |= settlement.isIdle();
        await(() -> audit.isIdle() && settlement.isIdle());
    }

    /** What the leading engines or the checker have no room for, the others would only labour at without end. */
    private boolean isHopeless() {
        return leading.ranOutOfMemory() || audit.ranOutOfMemory();
    }

    private boolean isWorthWaitingFor(ExplicitSearch search) {
        if (isHopeless()) {
            return false;
        }
        if (session.options.engine() == EngineChoice.EXPLICIT) {
            return true;
        }
        boolean cheapSoFar = search.effortSpent() < GOAL_EFFORT;
        return wantsShortest()
                && ledger.any(standing -> standing.lacksCanonicalTrace() && (cheapSoFar || !standing.isGoal()));
    }

    private boolean wantsShortest() {
        return session.options.aim() == Options.Aim.SHORTEST_TRACES;
    }

    private void grantHeadStart() {
        // On a large model the others stand no chance, and would only take memory.
        double size = (double) session.model.variables().size() / VARIABLES_OF_A_SMALL_MODEL;
        long least = (wantsShortest() ? HEAD_START : LONG_HEAD_START).toNanos();
        new Throttle(this::restPerWork).rest(Math.max(least, (long) (size * size * HEAD_START.toNanos())));
    }

    private boolean isAllDecided() {
        // In this order, as an engine asks for time before it hands in the trace that decides the last property.
        if (ledger.any(standing -> standing.isOpen() && standing.purpose() != Purpose.ACTIVITY)
                || (wantsShortest() && session.tracesInWork.get() > 0)) {
            return false;
        }
        if (activityLimit.isEmpty() && (leading.isIdle() || !isPortfolio())) {
            Duration spent = Duration.ofNanos(System.nanoTime() - start);
            activityLimit = Optional.of(Cancellation.after(ACTIVITY_GRACE.plus(spent)));
        }
        return !ledger.any(Standing::isOpen)
                || activityLimit.filter(Cancellation::isCancelled).isPresent();
    }

    /** Waits until the condition holds or the run is cancelled, and passes on an engine's failure. */
    private void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean() && !cancellation.isCancelled()) {
            crew.rethrowFailure();
            if (!crew.await(POLL_MILLIS)) {
                cancellation.cancel();
            }
            if (System.nanoTime() - lastReport > REPORT_INTERVAL.toNanos()) {
                long before = System.nanoTime();
                ledger.report(progress, decided && !audit.isIdle() ? "checking the proofs" : session.status);
                // Counting thousands of verdicts takes a while, and must stay a small part of the work.
                lastReport = before + REST_PER_REPORT * (System.nanoTime() - before);
            }
        }
        crew.rethrowFailure();
    }

    private void play(Engine engine, BooleanSupplier stop) {
        if (!decided) {
            engine.run(new Seat(session, engine.name(), stop));
        }
    }

    private void play(ExplicitSearch search) {
        if (wantsShortest() || !isPortfolio() || ledger.any(Standing::isOpen)) {
            search.run(new ExplicitSeat(search));
        }
    }

    private boolean isPortfolio() {
        return session.options.engine() == EngineChoice.AUTO;
    }

    /** The leading engines live on a model's advice. Without any they are no likelier to win than the others. */
    private int restPerWork() {
        Model model = session.model;
        boolean advised = !model.errands().isEmpty() || !model.candidates().isEmpty();
        if (!advised || !isPortfolio() || session.options.threads() >= AMPLE_THREADS || decided || leading.isIdle()) {
            return 0;
        }
        return System.nanoTime() - start < PRECEDENCE.toNanos()
                ? MOST_REST_PER_WORK
                : Math.min(MOST_REST_PER_WORK, model.variables().size() / VARIABLES_PER_REST);
    }

    /** A stop signal that also makes the calling thread give way to the leading engines. */
    private BooleanSupplier givingWay(BooleanSupplier stop) {
        Throttle throttle = new Throttle(this::restPerWork);
        return () -> {
            throttle.pace();
            return stop.getAsBoolean();
        };
    }

    /** Explicit search may go on after all is decided, for its traces or its count. */
    private final class ExplicitSeat extends Seat {
        ExplicitSeat(ExplicitSearch search) {
            super(Portfolio.this.session, search.name(), givingWay(() -> over));
        }

        /** All of them, even if another engine was quicker, so that the search is the same in every run. */
        @Override
        public List<Property> openProperties() {
            return ledger.where(standing -> standing.purpose() != Purpose.ACTIVITY);
        }

        @Override
        public List<Property> openActivities() {
            return ledger.where(standing -> standing.purpose() == Purpose.ACTIVITY);
        }

        @Override
        public void submit(List<Witness> witnesses) {
            session.findings.addTraces(engine, witnesses, Standing::offerCanonical);
        }

        @Override
        public void submit(Proof proof) {
            if (isPortfolio()) {
                new Throttle(() -> decided ? 0 : 1).rest(INDUCTIVE_PREFERENCE.toNanos());
            }
            if (ledger.any(standing -> standing.isOpen()
                    && proof.properties().contains(standing.property().name()))) {
                super.submit(proof);
            }
        }
    }
}
