package org.railproof.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railproof.model.Variable.Role;

/** Checks that each expression of a model reads only what its place allows. Engines and the checker rely on it. */
final class Scopes {
    private final List<Expr> steering = new ArrayList<>();
    private final List<Expr> stateOnly = new ArrayList<>();
    private final List<Expr> withInputs = new ArrayList<>();
    private final List<Expr> withNext = new ArrayList<>();
    private final Model model;

    private Scopes(Model model) {
        this.model = model;
    }

    static void check(Model model) {
        Scopes scopes = new Scopes(model);
        scopes.collect();
        Predicate<Expr> current = leaf -> leaf.op() == Expr.Op.VARIABLE;
        scopes.require(scopes.steering, current.and(leaf -> leaf.variable().role() != Role.MONITOR));
        scopes.require(scopes.stateOnly, current.and(leaf -> !leaf.variable().isInput()));
        scopes.require(scopes.withInputs, current);
        scopes.require(scopes.withNext, leaf -> true);
    }

    private void collect() {
        stateOnly.add(model.initialConstraint());
        stateOnly.addAll(model.candidates());
        for (Rule rule : model.rules()) {
            steering.add(rule.guard());
            rule.effects().forEach((variable, value) -> {
                stateOnly.add(variable.now());
                (variable.role() == Role.MONITOR ? withInputs : steering).add(value);
            });
        }
        Stream.concat(model.properties().stream(), model.activities().stream().map(Activity::goal))
                .map(Property::claim)
                .forEach(claim -> {
                    List<Expr> scope = claim instanceof Claim.NoLoop
                            ? stateOnly
                            : claim instanceof Claim.EveryStep ? withNext : withInputs;
                    scope.addAll(claim.formulas());
                });
    }

    private void require(List<Expr> roots, Predicate<Expr> allowed) {
        for (Expr term : Terms.bottomUp(roots)) {
            if (term.args().isEmpty() && !term.isConstant()) {
                Variable variable = term.variable();
                if (!model.variables().get(model.indexOf(variable)).equals(variable) || !allowed.test(term)) {
                    throw new IllegalArgumentException(term + " is read where it may not be, in " + model.name());
                }
            }
        }
    }
}
