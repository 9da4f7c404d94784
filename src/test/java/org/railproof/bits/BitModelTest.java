package org.railproof.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railproof.model.Exprs.number;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Type;
import org.railproof.model.Variable;

class BitModelTest {
    private final Random random = new Random(1);
    private final ModelBuilder builder = new ModelBuilder("mixed");
    private final List<Variable> variables = List.of(
            builder.state("order", new Type.Range(-2, 4), 0),
            builder.state("longOrder", new Type.Range(0, 80), 0),
            builder.state("oneHot", Type.Enumeration.of("a", "b", "c"), 0),
            builder.state("binary", new Type.Range(-300, 400), 0),
            builder.state("single", new Type.Range(3, 3), 3));

    @Test
    void formulasAndEffectsMeanTheSameOverBits() {
        for (int rule = 0; rule < 120; rule++) {
            Expr guard = random.nextInt(3) == 0 ? Exprs.eq(term(2), term(1)) : Exprs.le(term(2), term(2));
            builder.rule(new Rule("r" + rule, Rule.Kind.EVENT, "", guard, Map.of(anyVariable(), term(2))));
        }
        BitModel bits = BitModel.of(builder.build());
        Interpreter plain = new Interpreter(bits.original());
        Interpreter lowered = new Interpreter(bits.model());
        for (int round = 0; round < 40; round++) {
            State state = State.of(bits.original(), this::anyValue);
            State code = State.of(bits.model(), bit -> plain.value(bits.lift(bit.now()), state));
            assertThat(bits.lift(code)).isEqualTo(state);
            assertThat(lowered.holds(Exprs.and(bits.domain()), code)).isTrue();
            for (Rule rule : bits.original().rules()) {
                Rule twin = bits.model().rule(rule.name()).orElseThrow();
                assertThat(lowered.isEnabled(twin, code)).isEqualTo(plain.isEnabled(rule, state));
                if (plain.isEnabled(rule, state)) {
                    assertThat(bits.lift(lowered.fire(twin, code))).isEqualTo(plain.fire(rule, state));
                }
            }
        }
    }

    @Test
    void theDomainAllowsOneCodeForEachValue() {
        for (Variable variable : List.of(variables.get(0), variables.get(2), variables.get(3))) {
            ModelBuilder alone = new ModelBuilder("alone");
            alone.declare(variable);
            BitModel bits = BitModel.of(alone.build());
            Interpreter interpreter = new Interpreter(bits.model());
            List<Integer> values = IntStream.range(
                            0, 1 << bits.model().variables().size())
                    .mapToObj(code ->
                            State.of(bits.model(), bit -> (code >> bits.model().indexOf(bit)) & 1))
                    .filter(interpreter::isInitial)
                    .map(code -> bits.lift(code).get(variable))
                    .sorted()
                    .toList();
            assertThat(values)
                    .isEqualTo(IntStream.rangeClosed(
                                    variable.type().min(), variable.type().max())
                            .boxed()
                            .toList());
        }
    }

    @Test
    void aSpareCodeOfAnInputIsItsLastValue() {
        Variable input = builder.input("in", new Type.Range(5, 9));
        BitModel bits = BitModel.of(builder.build());
        Map<Variable, Integer> ones = new HashMap<>();
        bits.model().inputs().forEach(bit -> ones.put(bit, 1));
        State state = bits.model().initialState().orElseThrow().with(ones);
        assertThat(bits.liftInputs(ones)).isEqualTo(Map.of(input, 9));
        assertThat(new Interpreter(bits.model()).holds(bits.lower(input.is(9)), state))
                .isTrue();
    }

    @Test
    void aBitNeverTakesTheNameOfAVariable() {
        Variable taken = builder.bool("order#0", false);
        BitModel bits = BitModel.of(builder.build());
        assertThat(bits.lift(taken.now())).isEqualTo(taken.now());
        assertThat(bits.lower(Exprs.ge(variables.get(0).now(), number(-1))))
                .isEqualTo(bits.model().variable("order#0_").orElseThrow().now());
    }

    private Variable anyVariable() {
        return variables.get(random.nextInt(variables.size()));
    }

    /** Half the time near zero, where the ranges overlap. */
    private int anyValue(Variable variable) {
        Type type = variable.type();
        int near = random.nextInt(-2, 5);
        return random.nextBoolean() && type.contains(near) ? near : random.nextInt(type.min(), type.max() + 1);
    }

    private Expr term(int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 6)) {
            case 0 -> number(random.nextInt(-3, 6));
            case 3 -> Exprs.add(term(depth - 1), term(depth - 1));
            case 4 -> Exprs.sub(term(depth - 1), term(depth - 1));
            case 5 -> Exprs.ite(Exprs.le(term(0), term(0)), term(depth - 1), term(depth - 1));
            default -> anyVariable().now();
        };
    }
}
