package org.railproof.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.railproof.model.Model;

/** Every engine on every solver against explicit search, on verdict and on shortest length. */
class AgreementTest {
    private static final int DEPTH = 7;

    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void onTheBuiltInSolver(@ForAll long seed) {
        agree(RandomModel.of(seed), SolverChoice.BUILTIN);
    }

    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void onSat4j(@ForAll long seed) {
        agree(RandomModel.of(seed), SolverChoice.SAT);
    }

    @Property(tries = 10, seed = "3", shrinking = ShrinkingMode.OFF)
    void onZ3(@ForAll long seed) {
        agree(RandomModel.of(seed), SolverChoice.Z3);
    }

    @Tag("slow")
    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void onManyMoreModels(@ForAll long seed, @ForAll SolverChoice solver) {
        agree(RandomModel.of(seed), solver);
    }

    private static void agree(Model model, SolverChoice solver) {
        Options options = Options.defaults().withSolver(solver).withDepth(DEPTH);
        Map<String, Verdict> oracle = Verifier.verify(model, options.withEngine(EngineChoice.EXPLICIT))
                .verdicts();
        assertThat(oracle.values()).noneMatch(Verdict.Unknown.class::isInstance);
        for (EngineChoice engine : List.of(EngineChoice.BMC, EngineChoice.KIND, EngineChoice.IC3, EngineChoice.AUTO)) {
            Verifier.verify(model, options.withEngine(engine)).verdicts().forEach((name, verdict) -> {
                if (!(verdict instanceof Verdict.Unknown && mayStayOpen(engine, oracle.get(name)))) {
                    assertThat(Verdicts.summary(verdict))
                            .as("%s of %s by %s", name, model.name(), engine)
                            .isEqualTo(Verdicts.summary(oracle.get(name)));
                }
            });
        }
    }

    /** The bounded engines must find every trace within their depth, and may leave the rest. */
    private static boolean mayStayOpen(EngineChoice engine, Verdict expected) {
        boolean bounded = engine == EngineChoice.BMC || engine == EngineChoice.KIND;
        return bounded
                && Verdicts.trace(expected).map(trace -> trace.length() > DEPTH).orElse(true);
    }
}
