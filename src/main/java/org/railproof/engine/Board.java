package org.railproof.engine;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.railproof.bits.BitModel;
import org.railproof.evidence.Proof;
import org.railproof.evidence.Replayer.Witness;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Trace;

/**
 * An engine's view of one verification. Thread-safe. Formulas, traces and proofs are those of {@link #model}, never of
 * the bit model; a property counts by its name alone. Nothing that is submitted is believed until it is checked.
 */
public interface Board {

    Model model();

    /** The model in Boolean variables, made once for all engines. */
    BitModel bits();

    /** The selected properties and the bounds property, as far as they have neither a trace nor a proof. */
    List<Property> openProperties();

    /** The activities' goals that have neither a trace nor a proof. Any witness will do, however long. */
    List<Property> openActivities();

    /** Whether the engine should still work on the property. */
    boolean isOpen(Property property);

    /** Guesses at invariants from an earlier certificate. Like the model's candidates, they may be false. */
    List<Expr> seeds();

    /** What the proofs submitted so far establish. Any later proof may assume it. The list only grows, at its end. */
    List<Expr> invariants();

    /** Offers counterexamples, or witnesses of goals. The shortest for each property is kept. */
    void submit(List<Witness> witnesses);

    default void submit(Property property, Trace trace) {
        submit(List.of(new Witness(property, trace)));
    }

    /**
     * Offers a long trace at once, and then a better one, which the verification waits for unless it is cancelled. The
     * better ones are made one at a time, perhaps on another thread.
     */
    default void submit(Property property, Trace first, Supplier<Trace> better) {
        submit(property, first);
        submit(property, better.get());
    }

    /** Offers a proof, which may name no property and only establish its lemmas. It is checked in the background. */
    void submit(Proof proof);

    /** Records that the engine has ruled out all traces for the property with fewer steps than this. */
    void submitLowerBound(Property property, int steps);

    /** How many threads the verification may keep busy. */
    int threads();

    /** Tells the user what the engine is doing: "frame 12". */
    void report(String status);

    /** Leaves a sentence for the report, such as why the engine gave up. */
    void note(String sentence);

    /** Whether the engine should end. Cheap; call it every few milliseconds. */
    boolean isStopped();

    default void throwIfStopped() {
        if (isStopped()) {
            throw new CancellationException();
        }
    }
}
