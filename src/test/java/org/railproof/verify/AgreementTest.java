package org.railproof.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.railproof.evidence.Proof;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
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

    /** The seeds are wild guesses, and a proof of which some lemmas are negated. */
    @Property(tries = 60, seed = "5", shrinking = ShrinkingMode.OFF)
    void fromADamagedProof(@ForAll long seed) {
        Model model = RandomModel.of(seed);
        Options options = Options.defaults().withDepth(DEPTH);
        Random random = new Random(seed);
        List<Expr> seeds = new ArrayList<>();
        model.variables().stream()
                .filter(variable -> !variable.isInput())
                .forEach(variable -> seeds.add(variable.is(variable.type().min())));
        for (Proof proof : Verifier.verify(model, options).certificate().proofs()) {
            if (proof instanceof Proof.Inductive inductive) {
                inductive.lemmas().forEach(lemma -> seeds.add(random.nextInt(3) == 0 ? Exprs.not(lemma) : lemma));
            }
        }
        agree(model, options.withSeeds(seeds));
    }

    @Tag("slow")
    @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
    void onManyMoreModels(@ForAll long seed, @ForAll SolverChoice solver) {
        agree(RandomModel.of(seed), solver);
    }

    private static void agree(Model model, SolverChoice solver) {
        agree(model, Options.defaults().withSolver(solver).withDepth(DEPTH));
    }

    private static void agree(Model model, Options options) {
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
