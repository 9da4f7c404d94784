package org.railproof.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.State;
import org.railproof.model.Type;
import org.railproof.model.Variable;

class EncoderTest {
    private static final List<Type> TYPES = List.of(
            new Type.Range(0, 2),
            new Type.Range(-3, 4),
            new Type.Range(7, 7),
            new Type.Range(0, 32),
            new Type.Range(-20, 13),
            new Type.Range(100, 1000),
            new Type.Range(-500_000_000, 500_000_000));

    private static boolean follows(Expr premise, Expr conclusion) {
        Provers provers = new Provers(Optional.empty());
        provers.begin(Checker.Backend.SAT4J);
        try (Prover prover = provers.assuming(List.of())) {
            return prover.attempt(premise, Clause.of(conclusion, Clause.Origin.named("")), "");
        }
    }

    private static int anyValue(Random random, Type type) {
        return switch (random.nextInt(3)) {
            case 0 -> type.min();
            case 1 -> type.max();
            default -> random.nextInt(type.min(), type.max() + 1);
        };
    }

    @Property(tries = 60)
    void arithmeticAgreesWithTheInterpreter(@ForAll long seed) {
        Random random = new Random(seed);
        ModelBuilder builder = new ModelBuilder("sums");
        Variable x = builder.declare(new Variable("x", TYPES.get(random.nextInt(TYPES.size())), Variable.Role.STATE));
        Variable y = builder.declare(new Variable("y", TYPES.get(random.nextInt(TYPES.size())), Variable.Role.STATE));
        Model model = builder.build();
        State state = State.of(model, variable -> anyValue(random, variable.type()));
        Expr premise = Exprs.and(x.is(state.get(x)), y.is(state.get(y)));
        Expr least = Exprs.ite(Exprs.le(x.now(), y.now()), x.now(), y.now());
        for (Expr term : List.of(Exprs.add(x.now(), y.now()), Exprs.sub(x.now(), y.now()), least)) {
            int value = new Interpreter(model).value(term, state);
            assertThat(follows(premise, Exprs.eq(term, Exprs.number(value)))).isTrue();
            assertThat(follows(premise, Exprs.lt(term, Exprs.number(value)))).isFalse();
            assertThat(follows(premise, Exprs.gt(term, Exprs.number(value)))).isFalse();
        }
    }

    @Property(tries = 30)
    void theWidestTypeReachesEveryInteger(@ForAll int value) {
        Variable x = new Variable("x", new Type.Range(Integer.MIN_VALUE, Integer.MAX_VALUE), Variable.Role.STATE);
        assertThat(follows(x.is(value), Exprs.FALSE)).isFalse();
    }
}
