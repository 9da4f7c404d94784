package org.railproof.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railproof.evidence.Checker.Backend;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** Arguments that look right and are not. */
class CheckerTest {
    private static final List<String> P = List.of("p");

    private final ModelBuilder builder = new ModelBuilder("m");
    private final Variable a = builder.bool("a", false);
    private final Variable b = builder.bool("b", false);

    private void rule(String name, Expr guard, Variable written, Expr value) {
        builder.rule(new Rule(name, Rule.Kind.EVENT, "", guard, Map.of(written, value)));
    }

    private Checker checkerOf(Claim claim) {
        builder.property(new Property("p", "", "", claim));
        return new Checker(builder.build());
    }

    private static void assertRejected(Checker checker, Proof proof, String cause) {
        assertThatThrownBy(() -> checker.check(proof, Backend.SAT4J))
                .isInstanceOf(EvidenceException.class)
                .hasMessageContaining(cause);
        assertThat(checker.proved()).isEmpty();
    }

    @Test
    void aFailureNamesTheLemmaAndTheRuleAndLeavesNothingBehind() {
        rule("raise", TRUE, b, TRUE);
        Checker checker = checkerOf(new Claim.Invariant(not(b.now())));
        assertRejected(
                checker, new Proof.Inductive(List.of(not(a.now()), not(b.now())), P), "lemma 2 fails after rule raise");
        assertThat(checker.invariants()).isEmpty();
        assertRejected(checker, new Proof.Inductive(List.of(), P), "property p fails");
    }

    @Test
    void lemmasReadOnlyTheModelsOwnState() {
        Variable input = builder.input("input", Type.bool());
        Variable count = builder.state("count", new Type.Range(0, 3), 0);
        Variable narrower = new Variable("count", new Type.Range(0, 1), Variable.Role.STATE);
        Checker checker = checkerOf(new Claim.Invariant(TRUE));
        for (Expr lemma : List.of(or(not(a.now()), input.now()), not(a.next()), narrower.is(0))) {
            assertRejected(checker, new Proof.Inductive(List.of(lemma), P), "not part of the model's state");
        }
        assertRejected(checker, new Proof.Inductive(List.of(count.now()), P), "no formula");
        assertRejected(checker, new Proof.Inductive(List.of(), List.of("q")), "no property here");
    }

    @Test
    void nothingCountsUntilTheBoundsAreProved() {
        Variable count = builder.state("count", new Type.Range(0, 3), 0);
        rule("add", a.now(), count, Exprs.add(count.now(), Exprs.number(1)));
        Checker checker = checkerOf(new Claim.Invariant(not(b.now())));
        checker.check(new Proof.Inductive(List.of(not(b.now())), P), Backend.SAT4J);
        assertThat(checker.proved()).isEmpty();
        checker.check(new Proof.Inductive(List.of(not(a.now())), List.of("$within_bounds")), Backend.SAT4J);
        assertThat(checker.proved()).contains("p");
    }

    @Test
    void aViolationBeforeADeadlockDefeatsInductionOfAnyDepth() {
        rule("last", not(a.now()), a, TRUE);
        Checker checker = checkerOf(new Claim.Invariant(not(a.now())));
        for (int depth = -1; depth < 5; depth++) {
            assertRejected(checker, new Proof.KInductive(depth, P), depth < 0 ? "negative" : "property p fails");
        }
    }

    @Test
    void distinctStatesGetInductionPastAnUnreachableLoop() {
        rule("stay", a.now(), a, TRUE);
        rule("fail", a.now(), b, TRUE);
        Checker checker = checkerOf(new Claim.Invariant(not(b.now())));
        assertRejected(checker, new Proof.KInductive(1, P), "in the step of the induction");
        checker.check(new Proof.KInductive(2, P), Backend.SAT4J);
        assertThat(checker.invariants()).containsExactly(not(b.now()));
    }

    @Test
    void aRuleThatTogglesCanKeepItselfGoing() {
        rule("toggle", TRUE, a, not(a.now()));
        assertRejected(checkerOf(new Claim.NoLoop(TRUE, List.of())), new Proof.Settling("p", Map.of()), "keep each");
    }

    @Test
    void aFactThatTheInvariantsImplyStopsABuzzer() {
        rule("draw", and(not(a.now()), b.now()), a, TRUE);
        rule("drop", a.now(), a, FALSE);
        Checker checker = checkerOf(new Claim.NoLoop(TRUE, List.of()));
        Proof settling = new Proof.Settling("p", Map.of("draw", List.of(FALSE)));
        assertRejected(checker, settling, "fails before rule draw");
        checker.check(new Proof.Inductive(List.of(not(b.now())), List.of()), Backend.SAT4J);
        checker.check(settling, Backend.SAT4J);
        assertThat(checker.proved()).containsExactly("p");
    }

    @Test
    void aShortInvariantStopsABuzzerWithoutAnyFact() {
        rule("draw", and(not(a.now()), b.now()), a, TRUE);
        rule("drop", a.now(), a, FALSE);
        Checker checker = checkerOf(new Claim.NoLoop(TRUE, List.of()));
        Proof settling = new Proof.Settling("p", Map.of());
        assertRejected(checker, settling, "keep each");
        checker.check(new Proof.Inductive(List.of(not(b.now())), List.of()), Backend.SAT4J);
        checker.check(settling, Backend.SAT4J);
        assertThat(checker.proved()).containsExactly("p");
    }

    @Test
    void anInvariantDoesNotHideALoopThatVisitsItsVariablesInTurn() {
        Expr neither = and(not(a.now()), not(b.now()));
        rule("drawA", neither, a, TRUE);
        rule("dropA", a.now(), a, FALSE);
        rule("drawB", neither, b, TRUE);
        rule("dropB", b.now(), b, FALSE);
        Checker checker = checkerOf(new Claim.NoLoop(TRUE, List.of(a.now(), b.now())));
        checker.check(new Proof.Inductive(List.of(not(and(a.now(), b.now()))), List.of()), Backend.SAT4J);
        assertRejected(checker, new Proof.Settling("p", Map.of()), "keep each");
    }

    @ParameterizedTest
    @EnumSource(Backend.class)
    void theSolverDecidesWhatPropagationCannot(Backend backend) {
        Expr x = builder.input("x", new Type.Range(0, 200)).now();
        Expr y = builder.input("y", new Type.Range(0, 200)).now();
        Checker checker = checkerOf(new Claim.Invariant(Exprs.eq(Exprs.sub(Exprs.add(x, y), y), x)));
        boolean z3 = backend == Backend.Z3 && Checker.z3Problem().isEmpty();
        assertThat(checker.check(new Proof.Inductive(List.of(), P), backend)).endsWith(z3 ? "Z3" : "Sat4j");
    }

    @Test
    void aLargeProofFailsAtItsFirstBadRuleOnAnyThread() {
        List<Expr> lemmas = new ArrayList<>();
        for (int i = 0; i < 6_000; i++) {
            Variable link = builder.bool("link" + i, false);
            rule("rule" + i, i == 1001 || i == 4000 ? TRUE : link.now(), link, TRUE);
            lemmas.add(not(link.now()));
        }
        assertRejected(checkerOf(new Claim.Invariant(TRUE)), new Proof.Inductive(lemmas, P), "after rule rule1001");
    }

    @Test
    void aCancelledCheckerConfirmsNothing() {
        Checker checker = checkerOf(new Claim.Invariant(TRUE));
        checker.cancel();
        assertThatThrownBy(() -> checker.check(new Proof.Inductive(List.of(), P), Backend.SAT4J))
                .isInstanceOf(CancellationException.class);
    }
}
