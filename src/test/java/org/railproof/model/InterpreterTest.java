package org.railproof.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.add;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.number;
import static org.railproof.model.Exprs.or;

import java.util.Map;
import org.junit.jupiter.api.Test;

class InterpreterTest {
    private final ModelBuilder builder = new ModelBuilder("toy");
    private final Variable left = builder.bool("left", true);
    private final Variable right = builder.bool("right", false);

    private void rule(String name, Expr guard, Map<Variable, Expr> effects) {
        builder.rule(new Rule(name, Rule.Kind.EVENT, name, guard, effects));
    }

    private static State after(Model model, String rule, State state) {
        return new Interpreter(model).fire(model.rule(rule).orElseThrow(), state);
    }

    @Test
    void equalExpressionsAreOneObject() {
        assertThat(and(left.now(), not(right.now()))).isSameAs(and(left.now(), TRUE, not(right.now())));
    }

    @Test
    void effectsReadTheStateBeforeTheStep() {
        rule("swap", TRUE, Map.of(left, right.now(), right, left.now()));
        Model model = builder.build();
        State swapped = after(model, "swap", model.initialState().orElseThrow());
        assertThat(swapped.isSet(left)).isFalse();
        assertThat(swapped.isSet(right)).isTrue();
    }

    @Test
    void aStepOutOfRangeIsDisabledAndBreaksTheBoundsProperty() {
        Variable count = builder.state("count", new Type.Range(0, 1), 0);
        rule("up", TRUE, Map.of(count, add(count.now(), number(1))));
        Model model = builder.build();
        Interpreter interpreter = new Interpreter(model);
        State start = model.initialState().orElseThrow();
        State full = after(model, "up", start);
        Expr bounds = model.boundsProperty().orElseThrow().claim().formulas().get(0);
        assertThat(interpreter.holds(bounds, start)).isTrue();
        assertThat(interpreter.holds(bounds, full)).isFalse();
        assertThat(interpreter.isEnabled(model.rules().get(0), full)).isFalse();
    }

    @Test
    void aMonitorIsWrittenOnlyByTheRulesThatItWatches() {
        rule("setRight", TRUE, Map.of(right, TRUE));
        rule("setLeft", TRUE, Map.of(left, TRUE));
        Variable seen = builder.monitor("seen", Type.bool(), 0);
        builder.watchChanges(seen, or(seen.now(), right.next()));
        Model model = builder.build();
        assertThat(after(model, "setRight", model.initialState().orElseThrow()).isSet(seen))
                .isTrue();
        assertThat(model.rule("setLeft").orElseThrow().effects()).containsOnlyKeys(left);
    }

    @Test
    void aMonitorMayNotSteer() {
        rule("steered", builder.monitor("seen", Type.bool(), 0).now(), Map.of(left, TRUE));
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("seen");
    }
}
