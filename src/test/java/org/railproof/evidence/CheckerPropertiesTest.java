package org.railproof.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.railproof.evidence.Checker.Backend;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.State;

/** On random models, the checker accepts no wrong proof, and rejects no right one. */
@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
class CheckerPropertiesTest {
    private static final String LIVENESS = "NoLoop";

    private static boolean accepts(Model model, long seed, Proof... proofs) {
        Checker checker = new Checker(model);
        try {
            for (Proof proof : proofs) {
                checker.check(proof, seed % 8 == 0 ? Backend.Z3 : Backend.SAT4J);
            }
            return true;
        } catch (EvidenceException rejected) {
            return false;
        }
    }

    @Property
    void lemmasPassExactlyWhenTheyAreInductiveAndImplyTheProperty(@ForAll long seed) {
        RandomSystem system = new RandomSystem(seed);
        Model model = system.model();
        BruteForce truth = new BruteForce(model);
        List<List<Expr>> attempts = List.of(
                List.of(),
                List.of(system.stateFormula()),
                List.of(Exprs.or(system.stateFormula(), system.stateFormula()), system.stateFormula()),
                List.of(truth.describe(truth.reachable())));
        for (List<Expr> lemmas : attempts) {
            List<State> allowed = truth.allStates().stream()
                    .filter(state -> truth.satisfies(state, Exprs.and(lemmas)))
                    .toList();
            boolean inductive = isClosed(truth, allowed);
            assertThat(accepts(model, seed, new Proof.Inductive(lemmas, List.of())))
                    .isEqualTo(inductive);
            model.properties().forEach(property -> {
                boolean safety = !(property.claim() instanceof Claim.NoLoop);
                assertThat(accepts(model, seed, new Proof.Inductive(lemmas, List.of(property.name()))))
                        .isEqualTo(inductive && safety && truth.holdsAmong(property, allowed));
            });
        }
    }

    private static boolean isClosed(BruteForce truth, List<State> states) {
        return states.containsAll(truth.initialStates())
                && states.stream().allMatch(state -> states.containsAll(truth.successors(state)));
    }

    @Property
    void inductionOfAnyDepthProvesNothingFalse(@ForAll long seed) {
        Model model = new RandomSystem(seed).model();
        BruteForce truth = new BruteForce(model);
        Proof exact = new Proof.Inductive(List.of(truth.describe(truth.reachable())), List.of());
        model.properties().forEach(property -> {
            Proof proof = new Proof.KInductive(Math.floorMod(seed, 5), List.of(property.name()));
            boolean provable = truth.holds(property) && !(property.claim() instanceof Claim.NoLoop);
            assertThat(accepts(model, seed, proof) && !provable).isFalse();
            assertThat(accepts(model, seed, exact, proof)).isEqualTo(provable);
        });
    }

    @Property
    void statesPassExactlyWhenTheyAreClosedAndShowNoViolation(@ForAll long seed) {
        Model model = new RandomSystem(seed).model();
        BruteForce truth = new BruteForce(model);
        List<State> fewer = new ArrayList<>(truth.reachable());
        fewer.remove(new Random(seed).nextInt(fewer.size()));
        for (List<State> states : List.of(truth.reachable(), fewer, truth.allStates())) {
            model.properties()
                    .forEach(property -> assertThat(
                                    accepts(model, seed, new Proof.Enumerated(states, List.of(property.name()))))
                            .isEqualTo(isClosed(truth, states) && truth.holdsAmong(property, states)));
        }
    }

    @Property(tries = 400)
    void settlingProvesNothingFalse(@ForAll long seed) {
        RandomSystem system = new RandomSystem(seed);
        Model model = system.model();
        BruteForce truth = new BruteForce(model);
        if (!truth.holds(model.property(LIVENESS).orElseThrow())) {
            Expr reachable = truth.describe(truth.reachable());
            // The checker reads short invariants into the loop's state, so some true ones are added.
            List<Expr> invariants = new ArrayList<>(List.of(reachable));
            Interpreter interpreter = new Interpreter(model);
            for (int i = 0; i < 12; i++) {
                Expr guess = Exprs.or(system.stateFormula(), system.stateFormula());
                if (truth.reachable().stream().allMatch(state -> interpreter.holds(guess, state))) {
                    invariants.add(guess);
                }
            }
            Proof exact = new Proof.Inductive(invariants, List.of());
            for (Expr fact : List.of(Exprs.TRUE, Exprs.FALSE, reachable, system.stateFormula())) {
                Map<String, List<Expr>> facts = new HashMap<>();
                model.rules().forEach(rule -> facts.put(rule.name(), List.of(fact)));
                assertThat(accepts(model, seed, exact, new Proof.Settling(LIVENESS, facts)))
                        .isFalse();
            }
        }
    }

    @Property(tries = 30)
    void theLoopDetectorFailsExactlyWhenThereIsALoop(@ForAll long seed) {
        Model model = new RandomSystem(seed).model();
        var liveness = model.property(LIVENESS).orElseThrow();
        List<State> states = new BruteForce(new LoopDetector(model, liveness).model()).reachable();
        Certificate inner = new Certificate(List.of(new Proof.Enumerated(states, List.of(LIVENESS))));
        assertThat(accepts(model, seed, new Proof.LoopFree(LIVENESS, inner)))
                .isEqualTo(new BruteForce(model).holds(liveness));
        assertThat(accepts(model, seed, new Proof.LoopFree(LIVENESS, new Certificate(List.of()))))
                .isFalse();
    }
}
