package org.railproof.verify;

import static org.railproof.model.Exprs.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.model.Variable.Role;

/** A small model with every kind of type and claim, inputs, a monitor, deadlocks and several initial states. */
public final class RandomModel {
    private final Random random;
    private final ModelBuilder builder;
    private final List<Variable> state = new ArrayList<>();
    private final List<Expr> now = new ArrayList<>();
    private final List<Expr> withInputs = new ArrayList<>();

    private RandomModel(long seed) {
        random = new Random(seed);
        builder = new ModelBuilder("random " + seed);
    }

    public static Model of(long seed) {
        return new RandomModel(seed).build();
    }

    private Model build() {
        declareVariables();
        for (int rule = random.nextInt(7); rule > 0; rule--) {
            addRule("r" + rule);
        }
        List<Expr> withNext = new ArrayList<>(withInputs);
        state.forEach(variable -> withNext.add(variable.next()));
        if (random.nextBoolean()) {
            Variable monitor = builder.monitor("monitor", Type.bool(), 0);
            builder.watchEveryStep(monitor, formula(withNext, 2));
            Stream.of(now, withInputs, withNext).forEach(leaves -> leaves.add(monitor.now()));
        }
        claim("initially", new Claim.Initially(formula(withInputs, 2)));
        for (int i = 0; i < 2; i++) {
            claim("invariant" + i, new Claim.Invariant(likely(withInputs)));
            claim("step" + i, new Claim.EveryStep(likely(withNext)));
        }
        claim("goal", new Claim.Goal(Exprs.not(likely(withInputs))));
        List<Expr> recurring =
                Stream.generate(() -> formula(now, 1)).limit(random.nextInt(3)).toList();
        claim("live", new Claim.NoLoop(formula(now, 1), recurring));
        return builder.build();
    }

    private void declareVariables() {
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            Variable variable = new Variable("v" + i, type(), Role.STATE);
            state.add(random.nextInt(6) == 0 ? builder.declare(variable) : builder.declare(variable, value(variable)));
            now.add(variable.now());
        }
        if (random.nextInt(6) == 0) {
            builder.initially(likely(now));
        }
        withInputs.addAll(now);
        for (int i = random.nextInt(3); i > 0; i--) {
            withInputs.add(builder.input("in" + i, type()).now());
        }
    }

    private void addRule(String name) {
        Map<Variable, Expr> effects = new LinkedHashMap<>();
        List<Expr> guard = new ArrayList<>(List.of(random.nextBoolean() ? likely(withInputs) : formula(withInputs, 1)));
        for (int i = 1 + random.nextInt(2); i > 0; i--) {
            Variable variable = pick(state);
            if (variable.isBool()) {
                effects.put(variable, formula(withInputs, 1));
            } else {
                Expr value = random.nextBoolean() ? Exprs.add(variable.now(), number(1)) : integer(withInputs, 2);
                effects.put(variable, value);
                guard.add(Exprs.ge(value, number(variable.type().min())));
                guard.add(Exprs.le(value, number(variable.type().max())));
            }
        }
        builder.rule(new Rule(name, Rule.Kind.EVENT, name, Exprs.and(guard), effects));
    }

    private void claim(String name, Claim claim) {
        builder.property(new Property(name, "random", name, claim));
    }

    private Type type() {
        int min = random.nextInt(3) - 1;
        return switch (random.nextInt(4)) {
            case 0 -> new Type.Range(min, min + random.nextInt(5));
            case 1 -> new Type.Enumeration(List.of("a", "b", "c").subList(0, 2 + random.nextInt(2)));
            default -> Type.bool();
        };
    }

    private int value(Variable variable) {
        return random.nextBoolean()
                ? variable.type().min()
                : random.nextInt(variable.type().min(), variable.type().max() + 1);
    }

    /** A formula that holds in most states, so that traces are not all trivial. */
    private Expr likely(List<Expr> leaves) {
        return Exprs.or(formula(leaves, 1), formula(leaves, 0), formula(leaves, 0));
    }

    private Expr formula(List<Expr> leaves, int depth) {
        Expr positive =
                switch (depth == 0 ? 0 : random.nextInt(6)) {
                    case 0 -> {
                        Expr leaf = pick(leaves);
                        yield leaf.isBool() ? leaf : Exprs.eq(leaf, number(value(leaf.variable())));
                    }
                    case 1 -> Exprs.and(formula(leaves, depth - 1), formula(leaves, depth - 1));
                    case 2 -> Exprs.eq(formula(leaves, depth - 1), formula(leaves, depth - 1));
                    case 3 -> Exprs.ite(formula(leaves, 0), formula(leaves, depth - 1), formula(leaves, depth - 1));
                    case 4 -> Exprs.eq(integer(leaves, depth), integer(leaves, depth - 1));
                    default -> Exprs.le(integer(leaves, depth - 1), integer(leaves, depth));
                };
        return random.nextBoolean() ? positive : Exprs.not(positive);
    }

    private Expr integer(List<Expr> leaves, int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(5)) {
            case 1 -> Exprs.add(integer(leaves, depth - 1), integer(leaves, depth - 1));
            case 2 -> Exprs.sub(integer(leaves, depth - 1), integer(leaves, depth - 1));
            case 3 -> Exprs.ite(formula(leaves, 0), integer(leaves, depth - 1), integer(leaves, depth - 1));
            default -> {
                Expr leaf = pick(leaves);
                yield leaf.isBool() ? number(random.nextInt(3)) : leaf;
            }
        };
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
