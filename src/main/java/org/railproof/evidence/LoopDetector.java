package org.railproof.evidence;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * Turns a liveness property into an invariant of a larger model (Biere, Artho and Schuppan, "Liveness checking as safety
 * checking", 2002). One more rule saves the state in monitors. The invariant fails when that state comes back
 * after trapped states only, among them each recurring one. A shortest counterexample gives a shortest lasso.
 */
public final class LoopDetector {

    private final Model model;
    private final Property invariant;

    /** The detector for a property with a {@link Claim.NoLoop}. */
    public LoopDetector(Model original, Property liveness) {
        if (!(liveness.claim() instanceof Claim.NoLoop claim)) {
            throw new IllegalArgumentException(liveness.name() + " is no liveness property");
        }

        String prefix = FreshNames.prefix(original);

        ModelBuilder builder = original.toBuilder();
        builder.clearProperties();
        Map<Variable, Expr> saving = new LinkedHashMap<>();
        List<Expr> closed = new ArrayList<>();

        Variable watching = builder.monitor(prefix + "watching", Type.bool(), 0);
        Expr stillTrapped = and(watching.now(), claim.trapped());
        builder.watchEveryStep(watching, stillTrapped);
        saving.put(watching, Exprs.TRUE);

        // Seeing "true" is having made a step since the state was saved.
        List<Expr> awaited = claim.recurring().isEmpty() ? List.of(Exprs.TRUE) : claim.recurring();
        for (int i = 0; i < awaited.size(); i++) {
            Variable seen = builder.monitor(prefix + "seen" + i, Type.bool(), 0);
            builder.watchEveryStep(seen, and(stillTrapped, or(seen.now(), awaited.get(i))));
            saving.put(seen, Exprs.FALSE);
            closed.add(seen.now());
        }
        for (Variable variable : original.variables()) {
            if (!variable.isInput()) {
                Type type = variable.type();
                Variable copy = builder.monitor(prefix + "saved_" + variable.name(), type, type.min());
                saving.put(copy, variable.now());
                closed.add(Exprs.eq(copy.now(), variable.now()));
            }
        }
        builder.rule(new Rule(prefix + "save", Rule.Kind.EVENT, "the loop starts here", Exprs.TRUE, saving));
        invariant = new Property(
                liveness.name(), liveness.group(), liveness.statement(), new Claim.Invariant(Exprs.not(and(closed))));
        builder.property(invariant);
        model = builder.build();
    }

    /** The original model with the monitors and the saving rule. Every invariant of the original holds in it. */
    public Model model() {
        return model;
    }

    /** The only property of {@link #model}. It has the name of the liveness property, and holds exactly if that does. */
    public Property invariant() {
        return invariant;
    }
}
