package org.railproof.engine;

import java.util.List;
import org.railproof.bits.BitModel;
import org.railproof.evidence.Certificate;
import org.railproof.evidence.Proof;
import org.railproof.evidence.Replayer.Witness;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Variable;

/** Decides liveness properties with a safety engine, which it runs on the {@link LassoWatch} of each in turn. */
public record Liveness(Engine safety) implements Engine {

    @Override
    public String name() {
        return safety.name();
    }

    @Override
    public void run(Board board) {
        for (Property property : board.openProperties()) {
            if (property.claim() instanceof Claim.NoLoop && board.isOpen(property)) {
                safety.run(new DetectorBoard(board, property));
            }
        }
    }

    /** Shows the detector to the safety engine, and turns its findings into ones about the liveness property. */
    private static final class DetectorBoard implements Board {
        private final Board outer;
        private final Property liveness;
        private final LassoWatch detector;
        private final BitModel bits;

        DetectorBoard(Board outer, Property liveness) {
            this.outer = outer;
            this.liveness = liveness;
            detector = new LassoWatch(outer.model(), liveness);
            bits = BitModel.of(detector.model());
        }

        @Override
        public Model model() {
            return detector.model();
        }

        @Override
        public BitModel bits() {
            return bits;
        }

        @Override
        public List<Property> openProperties() {
            return outer.isOpen(liveness) ? List.of(detector.invariant()) : List.of();
        }

        @Override
        public List<Property> openActivities() {
            return List.of();
        }

        @Override
        public boolean isOpen(Property property) {
            return outer.isOpen(liveness);
        }

        @Override
        public List<Expr> seeds() {
            return outer.seeds();
        }

        @Override
        public List<Expr> invariants() {
            return outer.invariants();
        }

        @Override
        public void submit(List<Witness> witnesses) {
            witnesses.forEach(witness -> outer.submit(liveness, detector.lasso(witness.trace())));
        }

        /** Only a proof of the detector's invariant is of use, as no lemma about its monitors is handed on. */
        @Override
        public void submit(Proof proof) {
            if (!proof.properties().isEmpty()) {
                outer.submit(new Proof.LoopFree(liveness.name(), new Certificate(List.of(proof))));
            }
        }

        /**
         * The step that saves the state is no step of the lasso. Monitors may need several rounds of a loop before they
         * repeat, so with them the bound says nothing of the system's own lassos.
         */
        @Override
        public void submitLowerBound(Property property, int steps) {
            if (outer.model().variables().stream().noneMatch(each -> each.role() == Variable.Role.MONITOR)) {
                outer.submitLowerBound(liveness, steps - 1);
            }
        }

        @Override
        public int threads() {
            return outer.threads();
        }

        @Override
        public void report(String status) {
            outer.report(liveness.name() + ", " + status);
        }

        @Override
        public void note(String sentence) {
            outer.note(sentence);
        }

        @Override
        public boolean isStopped() {
            return outer.isStopped();
        }
    }
}
