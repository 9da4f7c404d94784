package org.railproof.verify;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.railproof.engine.bmc.Bmc;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.solver.SolverKind;

/**
 * The last phase: bounded model checking, to make the traces shortest. It assumes nothing that other engines proved and
 * counts its effort in the solver's work, so how far it gets does not depend on timing or on the machine.
 */
final class Settlement extends Seat {
    /** In the built-in solver's requests for the stop signal: some seconds. */
    private static final long EFFORT = 4000;

    /** IC3 alone has no explicit search beside it to give the shortest traces of a small model. */
    private static final long EFFORT_AFTER_IC3 = 10 * EFFORT;

    private static final int VARIABLES_WITHIN_REACH = 300;

    private long effortLeft;

    private Settlement(Session session, BooleanSupplier stop) {
        super(session, "bmc", stop);
        effortLeft = session.options.engine() == EngineChoice.IC3 ? EFFORT_AFTER_IC3 : effortFor(session.model);
    }

    /** The traces that errands find in a large model are far out of reach, and each try there takes longer. */
    private static long effortFor(Model model) {
        int size = model.errands().isEmpty() ? 0 : model.variables().size();
        return EFFORT * VARIABLES_WITHIN_REACH / Math.max(VARIABLES_WITHIN_REACH, size);
    }

    static void run(Session session, BooleanSupplier stop) {
        new Bmc(SolverKind.BUILTIN, Integer.MAX_VALUE).run(new Settlement(session, stop));
    }

    @Override
    public List<Property> openProperties() {
        return session.ledger.where(session::needsSettlement);
    }

    @Override
    public List<Property> openActivities() {
        return List.of();
    }

    @Override
    public boolean isOpen(Property property) {
        return session.ledger.test(property, session::needsSettlement);
    }

    @Override
    public List<Expr> invariants() {
        return List.of();
    }

    @Override
    public boolean isStopped() {
        return effortLeft-- < 0 || super.isStopped();
    }
}
