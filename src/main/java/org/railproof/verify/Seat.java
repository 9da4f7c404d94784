package org.railproof.verify;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.railproof.bits.BitModel;
import org.railproof.engine.Board;
import org.railproof.evidence.Proof;
import org.railproof.evidence.Replayer.Witness;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Trace;
import org.railproof.verify.Standing.Purpose;

/** One engine's place at the board. */
class Seat implements Board {
    final Session session;
    final String engine;
    private final BooleanSupplier stop;

    Seat(Session session, String engine, BooleanSupplier stop) {
        this.stop = stop;
        this.session = session;
        this.engine = engine;
    }

    @Override
    public Model model() {
        return session.model;
    }

    @Override
    public BitModel bits() {
        return session.bits();
    }

    @Override
    public List<Property> openProperties() {
        return session.ledger.where(standing -> standing.purpose() != Purpose.ACTIVITY && standing.isOpen());
    }

    @Override
    public List<Property> openActivities() {
        return session.ledger.where(standing -> standing.purpose() == Purpose.ACTIVITY && standing.isOpen());
    }

    @Override
    public boolean isOpen(Property property) {
        return session.ledger.test(property, Standing::isOpen);
    }

    @Override
    public List<Expr> seeds() {
        return session.options.seeds();
    }

    @Override
    public List<Expr> invariants() {
        return session.findings.invariants();
    }

    @Override
    public void submit(List<Witness> witnesses) {
        session.findings.addTraces(engine, witnesses, Standing::offer);
    }

    @Override
    public void submit(Property property, Trace first, Supplier<Trace> better) {
        session.tracesInWork.incrementAndGet();
        submit(property, first);
        session.shortening.execute(() -> {
            try {
                submit(property, better.get());
            } finally {
                session.tracesInWork.decrementAndGet();
            }
        });
    }

    @Override
    public void submit(Proof proof) {
        session.findings.addProof(engine, proof);
    }

    @Override
    public void submitLowerBound(Property property, int steps) {
        session.ledger.update(property.name(), standing -> standing.raiseLowerBound(steps));
    }

    @Override
    public int threads() {
        return session.options.threads();
    }

    @Override
    public void report(String status) {
        session.status = engine + ": " + status;
    }

    @Override
    public void note(String sentence) {
        session.ledger.note(sentence);
    }

    @Override
    public boolean isStopped() {
        return stop.getAsBoolean();
    }
}
