package org.railproof.verify;

import java.util.concurrent.CancellationException;
import org.railproof.engine.explicit.ExplicitSearch;
import org.railproof.model.Model;
import org.railproof.verify.Standing.Purpose;

/** Decides the properties of a model. */
public final class Verifier {
    private Verifier() {}

    /** Verifies with no time limit and no progress reports. */
    public static Outcome verify(Model model, Options options) {
        return verify(model, options, Cancellation.onRequest(), Progress.SILENT);
    }

    /**
     * Runs the chosen engines until all is decided, they can do no more, or the run is cancelled.
     *
     * @throws UnsoundResultException if a proof or a trace fails its check
     */
    public static Outcome verify(Model model, Options options, Cancellation cancellation, Progress progress) {
        Session session = new Session(model, options, cancellation);
        ExplicitSearch search = ExplicitSearch.counting();
        try {
            search.run(new Seat(session, search.name()));
        } catch (CancellationException stopped) {
            progress.update(0, 0, session.status);
        }
        String reason = cancellation.reason().orElse("the memory ran out");
        return new Outcome(
                session.ledger.verdicts(Purpose.SELECTED, reason),
                session.ledger.verdicts(Purpose.ACTIVITY, reason),
                session.ledger.certificate(),
                search.states(),
                "none",
                session.ledger.notes());
    }
}
