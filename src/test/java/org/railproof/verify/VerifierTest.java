package org.railproof.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railproof.model.Exprs.number;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railproof.engine.Board;
import org.railproof.engine.Engine;
import org.railproof.evidence.Proof;
import org.railproof.model.Activity;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Trace;
import org.railproof.model.Type;
import org.railproof.model.Variable;

class VerifierTest {
    private final ModelBuilder builder = new ModelBuilder("counter");
    private final Variable count = builder.state("count", new Type.Range(0, 1_000_000_000), 0);

    /** Counts up to the limit. "small" fails after 3 steps, and "bounded" holds. */
    private Model counter(int limit) {
        countWhile(Exprs.lt(count.now(), number(limit)));
        invariant("small", Exprs.lt(count.now(), number(3)));
        invariant("bounded", Exprs.le(count.now(), number(limit)));
        return builder.build();
    }

    private void countWhile(Expr guard) {
        builder.rule(new Rule("up", Rule.Kind.EVENT, "up", guard, Map.of(count, Exprs.add(count.now(), number(1)))));
    }

    private void invariant(String name, Expr formula) {
        builder.property(new Property(name, "test", name, new Claim.Invariant(formula)));
    }

    private static Outcome verifyWith(Model model, Consumer<Board> behaviour) {
        Engine engine = new Engine() {
            @Override
            public String name() {
                return "the stand-in";
            }

            @Override
            public void run(Board board) {
                behaviour.accept(board);
            }
        };
        return Verifier.verify(
                model,
                Options.defaults(),
                Cancellation.onRequest(),
                Progress.SILENT,
                solver -> Lineup.inTurn(List.of(engine)));
    }

    private static Trace run(Model model, int steps) {
        return new Trace(
                model.initialState().orElseThrow(),
                Collections.nCopies(steps, new Trace.Step(model.rules().get(0))));
    }

    @Test
    void aFalseProofIsCaught() {
        Model model = counter(5);
        Proof lie = new Proof.Inductive(model.properties().get(0).claim().formulas(), List.of("small"));
        assertThatThrownBy(() -> verifyWith(model, board -> board.submit(lie)))
                .isInstanceOf(UnsoundResultException.class)
                .hasMessageContaining("a proof from the stand-in fails its check");
    }

    @Test
    void aFalseTraceIsCaught() {
        Model model = counter(5);
        assertThatThrownBy(() -> verifyWith(
                        model, board -> board.submit(model.properties().get(0), run(model, 2))))
                .isInstanceOf(UnsoundResultException.class)
                .hasMessageContaining("a trace from the stand-in fails its replay");
    }

    @Test
    void aTraceBelowAClaimedLowerBoundIsCaught() {
        Model model = counter(5);
        Property small = model.properties().get(0);
        assertThatThrownBy(() -> verifyWith(model, board -> {
                    board.submitLowerBound(small, 4);
                    board.submit(small, run(model, 3));
                }))
                .isInstanceOf(UnsoundResultException.class);
    }

    @Test
    void aLongTraceIsMadeShortest() {
        Model model = counter(9);
        Outcome outcome =
                verifyWith(model, board -> board.submit(model.properties().get(0), run(model, 8)));
        assertThat(Verdicts.summary(outcome.verdicts().get("small"))).isEqualTo("Violated in 3");
    }

    @Test
    void runningOutOfMemoryKeepsWhatIsDecided() {
        Model model = counter(5);
        Outcome outcome = verifyWith(model, board -> {
            board.submit(model.properties().get(0), run(model, 3));
            throw new OutOfMemoryError();
        });
        assertThat(outcome.verdicts().get("small")).isInstanceOf(Verdict.Violated.class);
        assertThat(outcome.verdicts().get("bounded")).isEqualTo(new Verdict.Unknown("the memory ran out"));
        assertThat(outcome.notes()).anyMatch(note -> note.contains("ran out of memory"));
    }

    @ParameterizedTest
    @EnumSource
    void cancellingKeepsWhatIsDecided(EngineChoice engine) {
        invariant("deep", Exprs.lt(count.now(), number(900_000_000)));
        Model model = counter(999_999_999);
        Cancellation cancellation = Cancellation.onRequest();
        Progress cancelAtFirstViolation = (decided, violated, total, status) -> {
            if (violated > 0) {
                cancellation.cancel();
            }
        };
        Options options = Options.defaults().withEngine(engine).withDepth(Integer.MAX_VALUE);
        Outcome outcome = Verifier.verify(model, options, cancellation, cancelAtFirstViolation);
        assertThat(outcome.verdicts().get("small")).isInstanceOf(Verdict.Violated.class);
        assertThat(outcome.verdicts().get("deep")).isEqualTo(new Verdict.Unknown("the run was interrupted"));
        assertThat(outcome.states()).isEmpty();
    }

    @Test
    void aTimeLimitEndsASearchThatWouldNot() {
        invariant("deep", Exprs.lt(count.now(), number(900_000_000)));
        Outcome outcome = Verifier.verify(
                counter(999_999_999), Options.defaults(), Cancellation.after(Duration.ofMillis(300)), Progress.SILENT);
        assertThat(outcome.verdicts().get("deep")).isEqualTo(new Verdict.Unknown("the time ran out"));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "KIND", "IC3", "EXPLICIT"})
    void noProofCountsIfAVariableCanLeaveItsRange(EngineChoice engine) {
        Variable narrow = builder.state("narrow", new Type.Range(0, 2), 0);
        builder.rule(new Rule(
                "overflow", Rule.Kind.EVENT, "", Exprs.TRUE, Map.of(narrow, Exprs.add(narrow.now(), number(1)))));
        Outcome outcome = Verifier.verify(counter(5), Options.defaults().withEngine(engine));
        assertThat(outcome.verdicts().get("small")).isInstanceOf(Verdict.Violated.class);
        assertThat(outcome.verdicts().get("bounded").toString()).contains("Unknown", "out of its range");
        assertThat(outcome.certificate().proofs()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "KIND", "IC3", "EXPLICIT"})
    void judgesTheSelectedPropertiesAndTheActivities(EngineChoice engine) {
        for (int value : List.of(4, 7)) {
            builder.activity(new Activity(
                    new Property("reach" + value, "test", "", new Claim.Goal(count.is(value))), "count", List.of()));
        }
        Options options = Options.defaults()
                .withEngine(engine)
                .withProperties(List.of("bounded"))
                .withActivities();
        Outcome outcome = Verifier.verify(counter(5), options);
        assertThat(outcome.verdicts()).containsOnlyKeys("bounded");
        assertThat(outcome.verdicts().get("bounded")).isInstanceOf(Verdict.Proved.class);
        assertThat(outcome.activities().get("reach4")).isInstanceOf(Verdict.Reachable.class);
        assertThat(outcome.activities().get("reach7")).isInstanceOf(Verdict.Unreachable.class);
    }

    @Test
    void bmcStopsAtItsDepth() {
        Model model = counter(5);
        List<String> found = new ArrayList<>();
        for (int depth : List.of(2, 3)) {
            Options options = Options.defaults().withEngine(EngineChoice.BMC).withDepth(depth);
            found.add(
                    Verdicts.summary(Verifier.verify(model, options).verdicts().get("small")));
        }
        assertThat(found).containsExactly("Unknown", "Violated in 3");
    }
}
