package org.railproof.evidence;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railproof.evidence.Replayer.Witness;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.model.Type;
import org.railproof.model.Variable;

class ReplayerTest {
    private final ModelBuilder builder = new ModelBuilder("dial");
    private final Variable dial = builder.state("dial", new Type.Range(0, 2), 0);
    private final Variable key = builder.input("key", Type.bool());
    private final Model model = build();
    private final State start = model.initialState().orElseThrow();

    private Model build() {
        rule("up", 0, 1);
        rule("on", 1, 2);
        rule("back", 2, 1);
        builder.rule(new Rule("reset", Rule.Kind.EVENT, "", key.now(), Map.of(dial, dial.constant(0))));
        property("low", new Claim.Invariant(Exprs.not(dial.is(2))));
        property("startsLow", new Claim.Initially(Exprs.not(dial.is(2))));
        property("rises", new Claim.EveryStep(Exprs.le(dial.now(), dial.next())));
        property("one", new Claim.Goal(dial.is(1)));
        property("keyed", new Claim.Goal(key.now()));
        property("returns", Claim.NoLoop.alwaysEventually(dial.is(0)));
        property("fair", new Claim.NoLoop(Exprs.TRUE, List.of(dial.is(0))));
        return builder.build();
    }

    private void rule(String name, int from, int to) {
        builder.rule(new Rule(name, Rule.Kind.EVENT, "", dial.is(from), Map.of(dial, dial.constant(to))));
    }

    private void property(String name, Claim claim) {
        builder.property(new Property(name, "", "", claim));
    }

    private static List<Trace.Step> steps(Model of, String... rules) {
        return Arrays.stream(rules)
                .map(name -> new Trace.Step(of.rule(name).orElseThrow()))
                .toList();
    }

    private Trace run(String... rules) {
        return new Trace(start, steps(model, rules));
    }

    private Trace lasso(int loop, String... rules) {
        return new Trace(start, steps(model, rules), Map.of(), OptionalInt.of(loop));
    }

    private Witness witness(String property, Trace trace) {
        return new Witness(model.property(property).orElseThrow(), trace);
    }

    private void assertRefused(String property, Trace trace, String cause) {
        assertThatThrownBy(() -> new Replayer(model).checkAll(List.of(witness(property, trace))))
                .isInstanceOf(EvidenceException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void confirmsRealTracesThatShareARun() {
        List<Witness> witnesses = List.of(
                witness("one", run("up")),
                witness("low", run("up", "on")),
                witness("rises", run("up", "on", "back")),
                witness("returns", lasso(1, "up", "on", "back")),
                witness("keyed", new Trace(start, List.of(), Map.of(key, 1), OptionalInt.empty())));
        assertThatCode(() -> new Replayer(model).checkAll(witnesses)).doesNotThrowAnyException();
    }

    @Test
    void judgesEachPrefixAtItsOwnEnd() {
        List<Witness> witnesses = List.of(witness("low", run("up", "on")), witness("low", run("up")));
        assertThatThrownBy(() -> new Replayer(model).checkAll(witnesses)).hasMessageContaining("does not end");
    }

    @Test
    void aRunThatBranchesLateIsJudgedOnItsOwnSteps() {
        Trace.Step reset = new Trace.Step(model.rule("reset").orElseThrow(), Map.of(key, 1));
        List<Trace.Step> trunk = new ArrayList<>(steps(model, "up"));
        Collections.nCopies(700, steps(model, "on", "back")).forEach(trunk::addAll);
        Witness longest = witness("one", new Trace(start, trunk));
        for (int fork : List.of(511, 512, 513, 1024, 1025)) {
            List<Trace.Step> branch = new ArrayList<>(trunk.subList(0, fork));
            branch.add(reset);
            new Replayer(model).checkAll(List.of(longest, witness("rises", new Trace(start, branch))));
            branch.set(fork, steps(model, fork % 2 == 0 ? "on" : "back").get(0));
            List<Witness> forged = List.of(longest, witness("rises", new Trace(start, branch)));
            assertThatThrownBy(() -> new Replayer(model).checkAll(forged)).hasMessageContaining("step " + (fork + 1));
        }
    }

    @Test
    void refusesWhatIsNoRun() {
        assertRefused("low", run("on"), "step 1: rule on is not enabled");
        assertRefused("rises", run("up", "reset"), "step 2: rule reset is not enabled");
        assertRefused("low", new Trace(start.with(Map.of(dial, 2)), List.of()), "initial state");
        Rule forged = new Rule("up", Rule.Kind.EVENT, "", Exprs.TRUE, Map.of(dial, dial.constant(2)));
        assertRefused("low", new Trace(start, List.of(new Trace.Step(forged))), "not the model's rule");
        assertRefused("low", new Trace(start, List.of(), Map.of(dial, 2), OptionalInt.empty()), "no value of an input");
    }

    @Test
    void refusesRunsThatShowNothing() {
        assertRefused("startsLow", run("up", "on"), "leaves the initial state");
        assertRefused("rises", run(), "does not end in a step");
        assertRefused("keyed", run(), "does not end in the goal");
        assertRefused("returns", run("up", "on", "back"), "has no loop");
        assertRefused("returns", lasso(1, "up"), "has no loop");
        assertRefused("returns", lasso(1, "up", "on"), "does not come back");
        assertRefused("fair", lasso(1, "up", "on", "back"), "must recur");
        Trace.Step reset = new Trace.Step(model.rule("reset").orElseThrow(), Map.of(key, 1));
        assertRefused("returns", new Trace(start, List.of(reset), Map.of(), OptionalInt.of(0)), "makes progress");
    }

    @Test
    void aWideGuardIsJudgedRightlyLateInALongRun() {
        ModelBuilder wide = new ModelBuilder("wide");
        List<Variable> flags = IntStream.range(0, 1200)
                .mapToObj(i -> wide.bool("flag" + i, false))
                .toList();
        Variable input = wide.input("input", Type.bool());
        Expr allDown = Exprs.not(Exprs.or(flags.stream().map(Variable::now).toList()));
        wide.rule(new Rule("rest", Rule.Kind.EVENT, "", Exprs.and(allDown, Exprs.not(input.now())), Map.of()));
        wide.rule(new Rule(
                "flip",
                Rule.Kind.EVENT,
                "",
                Exprs.TRUE,
                Map.of(flags.get(7), Exprs.not(flags.get(7).now()))));
        Property goal = new Property("any", "", "", new Claim.Goal(Exprs.TRUE));
        wide.property(goal);
        Model built = wide.build();
        Trace.Step rest = steps(built, "rest").get(0);
        Consumer<List<Trace.Step>> replayEndingIn = end -> {
            List<Trace.Step> steps = new ArrayList<>(Collections.nCopies(150, rest));
            steps.addAll(end);
            new Replayer(built).check(goal, new Trace(built.initialState().orElseThrow(), steps));
        };
        replayEndingIn.accept(steps(built, "flip", "flip", "rest"));
        assertThatThrownBy(() -> replayEndingIn.accept(steps(built, "flip", "rest")))
                .hasMessageContaining("step 152");
        assertThatThrownBy(() -> replayEndingIn.accept(List.of(new Trace.Step(rest.rule(), Map.of(input, 1)))))
                .hasMessageContaining("step 151");
    }
}
