package org.railproof.evidence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** A small random model with an input, an integer, free initial values, deadlocks and a property of each kind. */
public final class RandomSystem {
    private final Random random;
    private final List<Expr> state = new ArrayList<>();
    private final Model model;

    public RandomSystem(long seed) {
        random = new Random(seed);
        ModelBuilder builder = new ModelBuilder("random");
        List<Variable> variables = List.of(
                builder.bool("a", random.nextBoolean()),
                builder.bool("%b \"odd\" | name", random.nextBoolean()),
                random.nextInt(4) == 0
                        ? builder.declare(new Variable("true", Type.bool(), Variable.Role.STATE))
                        : builder.bool("true", false),
                builder.state("01", new Type.Range(-1, 1), 0));
        variables.forEach(variable -> state.add(variable.now()));
        List<Expr> withInput = new ArrayList<>(state);
        withInput.add(builder.input("in", Type.bool()).now());
        List<Expr> withNext = new ArrayList<>(withInput);
        variables.forEach(variable -> withNext.add(variable.next()));
        for (int i = random.nextInt(5); i > 0; i--) {
            Map<Variable, Expr> effects = new LinkedHashMap<>();
            for (int j = random.nextInt(2); j < 2; j++) {
                Variable written = variables.get(random.nextInt(variables.size()));
                Expr flag = random.nextBoolean() ? Exprs.bool(random.nextBoolean()) : formula(withInput, 1);
                effects.put(written, written.isBool() ? flag : integer(withInput, 1));
            }
            builder.rule(new Rule("rule " + i, Rule.Kind.EVENT, "", formula(withInput, 2), effects));
        }
        List<Claim> claims = List.of(
                new Claim.Initially(formula(withInput, 2)),
                new Claim.Invariant(Exprs.or(formula(withInput, 2), formula(withInput, 1))),
                new Claim.Goal(Exprs.and(formula(withInput, 2), formula(withInput, 1))),
                new Claim.EveryStep(Exprs.or(formula(withNext, 2), formula(withNext, 1))),
                new Claim.NoLoop(stateFormula(), random.nextBoolean() ? List.of() : List.of(stateFormula())));
        claims.forEach(claim -> builder.property(new Property(claim.getClass().getSimpleName(), "", "", claim)));
        model = builder.build();
    }

    public Model model() {
        return model;
    }

    public Expr stateFormula() {
        return formula(state, 2);
    }

    private Expr formula(List<Expr> leaves, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 0, 1 -> random.nextBoolean() ? leaf(leaves, true) : Exprs.not(leaf(leaves, true));
            case 2 -> Exprs.and(formula(leaves, depth - 1), formula(leaves, depth - 1));
            case 3 -> Exprs.or(formula(leaves, depth - 1), formula(leaves, depth - 1));
            case 4 -> Exprs.not(formula(leaves, depth));
            case 5 -> Exprs.eq(formula(leaves, depth - 1), formula(leaves, depth - 1));
            case 6 -> Exprs.le(integer(leaves, depth - 1), integer(leaves, depth - 1));
            default -> Exprs.eq(integer(leaves, depth - 1), integer(leaves, depth - 1));
        };
    }

    private Expr integer(List<Expr> leaves, int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 5)) {
            case 0 -> leaf(leaves, false);
            case 1 -> Exprs.number(random.nextInt(3) - 1);
            case 2 -> Exprs.add(leaf(leaves, false), integer(leaves, depth - 1));
            case 3 -> Exprs.sub(integer(leaves, depth - 1), leaf(leaves, false));
            default -> Exprs.ite(formula(leaves, 0), integer(leaves, depth - 1), integer(leaves, depth - 1));
        };
    }

    private Expr leaf(List<Expr> leaves, boolean bool) {
        List<Expr> fitting =
                leaves.stream().filter(leaf -> leaf.isBool() == bool).toList();
        return fitting.get(random.nextInt(fitting.size()));
    }
}
