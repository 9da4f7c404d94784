package org.railproof.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.railproof.evidence.LoopDetector;
import org.railproof.evidence.RandomSystem;
import org.railproof.evidence.Replayer;
import org.railproof.model.Claim;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Rule;
import org.railproof.model.Trace;
import org.railproof.model.Variable;

class LassoWatchTest {
    private static final String LIVENESS = "NoLoop";

    @Property(tries = 60, shrinking = ShrinkingMode.OFF)
    void hasTheVariablesAndRulesOfTheCheckersDetector(@ForAll long seed) {
        Model model = new RandomSystem(seed).model();
        var liveness = model.property(LIVENESS).orElseThrow();
        Model ours = new LassoWatch(model, liveness).model();
        Model theirs = new LoopDetector(model, liveness).model();
        assertThat(ours.initialValues()).isEqualTo(theirs.initialValues());
        assertThat(ours.rules()).isEqualTo(theirs.rules());
    }

    @Test
    void theLoopStartsAtTheLastSave() {
        ModelBuilder builder = new ModelBuilder("blinker");
        Variable lit = builder.bool("lit", false);
        builder.rule(new Rule("blink", Rule.Kind.EVENT, "", Exprs.TRUE, Map.of(lit, Exprs.not(lit.now()))));
        var liveness =
                new org.railproof.model.Property(LIVENESS, "", "", new Claim.NoLoop(Exprs.TRUE, List.of(lit.now())));
        builder.property(liveness);
        Model model = builder.build();
        LassoWatch watch = new LassoWatch(model, liveness);
        List<Trace.Step> steps = Stream.of("%save", "blink", "%save", "blink", "blink")
                .map(name -> new Trace.Step(watch.model().rule(name).orElseThrow()))
                .toList();
        Trace found = new Trace(watch.model().initialState().orElseThrow(), steps);
        new Replayer(watch.model()).check(watch.invariant(), found);

        Trace lasso = watch.lasso(found);
        new Replayer(model).check(liveness, lasso);
        assertThat(lasso.length()).isEqualTo(3);
        assertThat(lasso.loop()).hasValue(1);
    }
}
