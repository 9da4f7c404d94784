package org.railproof.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * The engines' reduction of liveness to safety. It is written apart from the checker's loop detector, so that a fault in
 * one cannot hide in the other. The two agree on the names that docs/certificates.md gives.
 */
final class LassoWatch {
    private final Model system;
    private final Rule save;
    private final Property invariant;
    private final Model model;

    LassoWatch(Model system, Property liveness) {
        this.system = system;
        Claim.NoLoop claim = (Claim.NoLoop) liveness.claim();
        String mark = unusedMark(system);
        ModelBuilder parts = system.toBuilder();
        parts.clearProperties();

        Variable armed = parts.monitor(mark + "watching", Type.bool(), 0);
        Expr inside = Exprs.and(armed.now(), claim.trapped());
        parts.watchEveryStep(armed, inside);
        Map<Variable, Expr> snapshot = new LinkedHashMap<>(Map.of(armed, Exprs.TRUE));
        List<Expr> stillOpen = new ArrayList<>();
        for (Expr event : claim.recurring().isEmpty() ? List.of(Exprs.TRUE) : claim.recurring()) {
            Variable met = parts.monitor(mark + "seen" + stillOpen.size(), Type.bool(), 0);
            parts.watchEveryStep(met, Exprs.and(inside, Exprs.or(met.now(), event)));
            snapshot.put(met, Exprs.FALSE);
            stillOpen.add(Exprs.not(met.now()));
        }
        system.variables().stream().filter(each -> !each.isInput()).forEach(each -> {
            Variable kept = parts.monitor(
                    mark + "saved_" + each.name(), each.type(), each.type().min());
            snapshot.put(kept, each.now());
            stillOpen.add(Exprs.ne(kept.now(), each.now()));
        });

        save = new Rule(mark + "save", Rule.Kind.EVENT, "the loop starts here", Exprs.TRUE, snapshot);
        parts.rule(save);
        invariant = new Property(
                liveness.name(), liveness.group(), liveness.statement(), new Claim.Invariant(Exprs.or(stillOpen)));
        parts.property(invariant);
        model = parts.build();
    }

    /** The shortest run of percent signs that starts no name. */
    private static String unusedMark(Model system) {
        List<String> names = new ArrayList<>();
        system.variables().forEach(variable -> names.add(variable.name()));
        system.rules().forEach(rule -> names.add(rule.name()));
        return Stream.iterate("%", mark -> mark + "%")
                .filter(mark -> names.stream().noneMatch(name -> name.startsWith(mark)))
                .findFirst()
                .orElseThrow();
    }

    /** The system, with a rule that saves its state and monitors that wait for that state to come back. */
    Model model() {
        return model;
    }

    /** Fails when the saved state is back, and closes a loop that violates the liveness property. */
    Property invariant() {
        return invariant;
    }

    /** The system's lasso that a counterexample to {@link #invariant} stands for. */
    Trace lasso(Trace counterexample) {
        List<Trace.Step> steps = new ArrayList<>();
        int loop = 0;
        for (Trace.Step step : counterexample.steps()) {
            if (step.rule().name().equals(save.name())) {
                loop = steps.size();
            } else {
                steps.add(new Trace.Step(system.rule(step.rule().name()).orElseThrow(), step.inputs()));
            }
        }
        return new Trace(State.of(system, counterexample.initial()::get), steps, Map.of(), OptionalInt.of(loop));
    }
}
