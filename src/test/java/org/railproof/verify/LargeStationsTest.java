package org.railproof.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railproof.verify.Verdicts.unproved;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railproof.circuit.CircuitReader;
import org.railproof.circuit.CircuitWriter;
import org.railproof.design.LineFamily;
import org.railproof.design.YardFamily;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.model.Expr;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.relay.RelayStation;
import org.railproof.station.Plan;
import org.railproof.wiring.StandardWiring;
import org.railproof.wiring.WiringStyle;

/** Stations that explicit search and IC3 cannot finish, so that the verdicts are the lemma search's. */
class LargeStationsTest {
    private static final Options KIND =
            Options.defaults().withEngine(EngineChoice.KIND).withActivities();

    @ParameterizedTest
    @EnumSource(WiringStyle.class)
    void provesAnyWiringOfALineWithScrambledNames(WiringStyle style) {
        assertProvedAndAlive(style, LineFamily.plan(2, 2));
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(WiringStyle.class)
    void provesAnyWiringOfAYardWithScrambledNames(WiringStyle style) {
        assertProvedAndAlive(style, YardFamily.plan(3, 3));
    }

    @Tag("slow")
    @Test
    void provesAYardOfHundredsOfRoutes() {
        assertProvedAndAlive(WiringStyle.STANDARD, YardFamily.plan(6, 6));
    }

    @Tag("slow")
    @Test
    void provesALineWhoseMiddleIsFarFromItsEnds() {
        assertProvedAndAlive(WiringStyle.STANDARD, LineFamily.plan(24, 4));
    }

    @Test
    void shortensATraceThatDecidesTheOnlyProperty() {
        Model model = faulty(
                LineFamily.plan(4, 2), text -> text.replaceAll("(?m)^(relay (selR17|greenIW3) .*?) & tT3_1", "$1"));
        Options options = KIND.withProperties(List.of("no_collision_T3_1"));

        Verdict verdict = Verifier.verify(model, options).verdicts().get("no_collision_T3_1");

        assertThat(((Verdict.Violated) verdict).trace().length()).isBetween(100, 300);
    }

    @Test
    void findsACollisionFiveStationsDownAndProvesTheRest() {
        Model model = faulty(
                LineFamily.plan(8, 2), text -> text.replaceAll("(?m)^(relay (selR33|greenIW5) .*?) & tT5_1", "$1"));
        Outcome outcome = Verifier.verify(model, KIND);

        assertThat(unproved(outcome)).containsOnlyKeys("no_collision_T5_1", "signal_exp_IW5");
        Verdict.Violated collision = (Verdict.Violated) outcome.verdicts().get("no_collision_T5_1");
        assertThat(collision.shortest()).isFalse();
        assertThat(collision.trace().length()).isBetween(300, 600);
        Expr safe = model.property("no_collision_T5_1")
                .orElseThrow()
                .claim()
                .formulas()
                .get(0);
        List<Rule> events = collision.trace().steps().stream()
                .map(Trace.Step::rule)
                .filter(rule -> rule.kind() == Rule.Kind.EVENT)
                .toList();
        assertThat(violates(model, events, safe)).isTrue();
        for (int dropped = 0; dropped < events.size(); dropped++) {
            List<Rule> fewer = new ArrayList<>(events);
            fewer.remove(dropped);
            assertThat(violates(model, fewer, safe))
                    .as("without event %d", dropped)
                    .isFalse();
        }
    }

    @Tag("slow")
    @Test
    void findsARelayThatBuzzesInTheMiddleOfALine() {
        Model model = faulty(LineFamily.plan(3, 2), text -> text.replace("tT2_1 | indlR9)", "tT2_1 | !indlR9)"));
        Outcome outcome = Verifier.verify(model, KIND);

        assertThat(unproved(outcome)).containsEntry("alwaysEventuallyIdle", "Violated by a lasso");
        assertThat(unproved(outcome).values()).allMatch(summary -> summary.startsWith("Violated"));
    }

    /** The buzz stops only while the route from SW1_1 is locked, so all that happens starts with its button. */
    @Test
    void decidesAllOfAStationThatBuzzesFromTheStart() {
        Model model = faulty(YardFamily.plan(3, 3), text -> text.replace("drop = !lockSW1_1\n", "drop = lockSW1_1\n"));
        Outcome outcome = Verifier.verify(model, KIND.withAim(Options.Aim.VERDICTS));

        assertThat(unproved(outcome)).hasSize(6).containsKeys("initIdle", "alwaysEventuallyIdle");
        assertThat(unproved(outcome).values()).allMatch(summary -> summary.startsWith("Violated"));
        assertThat(outcome.activities().get("route_R2_canLock")).isInstanceOf(Verdict.Unreachable.class);
        assertThat(outcome.activities().get("route_R20_canRun")).isInstanceOf(Verdict.Reachable.class);
    }

    /** The lock drops for good at the first event, so only that event can move its points or select its routes. */
    @Tag("slow")
    @Test
    void decidesAllOfAYardInWhichTheFirstEventIsTheOnlyChance() {
        Model model = faulty(
                YardFamily.plan(6, 6),
                text -> text.replace("drop = selR38 | selR39 | selR40 |", "drop = selR38 | selR39 | true |"));
        Outcome outcome = Verifier.verify(model, KIND.withAim(Options.Aim.VERDICTS));

        assertThat(unproved(outcome)).hasSize(16).containsKeys("initIdle", "train_route_release_R38");
        assertThat(unproved(outcome).values()).allMatch(summary -> summary.startsWith("Violated"));
    }

    /** A route is set whatever way the first points lie, so its train strays along the ladder, and derails or collides. */
    @Test
    void decidesAllOfAYardInWhichTrainsStray() {
        Outcome outcome = Verifier.verify(
                faulty(YardFamily.plan(3, 3), text -> text.replace("plusD3_1", "true")),
                KIND.withAim(Options.Aim.VERDICTS));

        assertThat(unproved(outcome))
                .containsKeys("no_collision_M3_3", "points_locked_when_occupied_M3_3", "no_collision_T3_3");
        assertThat(unproved(outcome).values()).allMatch(summary -> summary.startsWith("Violated"));
        assertThat(outcome.verdicts().get("no_collision_D3_2")).isInstanceOf(Verdict.Proved.class);
    }

    @Tag("slow")
    @Test
    void decidesAllOfALargeYardInWhichTrainsStray() {
        Outcome outcome =
                Verifier.verify(faulty(YardFamily.plan(6, 6), text -> text.replace("plusD3_1", "true")), KIND);

        assertThat(unproved(outcome)).hasSize(61).containsKeys("no_collision_M3_6", "points_locked_when_occupied_M3_6");
        assertThat(unproved(outcome).values()).allMatch(summary -> summary.startsWith("Violated"));
        assertThat(((Verdict.Violated) outcome.verdicts().get("no_collision_M3_6"))
                        .trace()
                        .length())
                .isLessThan(1000);
    }

    /** Nothing is violated, but a release relay now draws for another route's train, which traffic hardly ever shows. */
    @Tag("slow")
    @Test
    void provesAYardWhoseFaultShowsOnlyWhereThreeTrainsMeet() {
        Model model =
                faulty(YardFamily.plan(4, 4), text -> text.replace("(selR37 & !tD3_3 & tT3_3", "(!tD3_3 & tT3_3"));

        assertThat(unproved(Verifier.verify(model, KIND))).isEmpty();
    }

    @Test
    void provesThatARouteWithACutContactIsDead() {
        Model model = faulty(
                LineFamily.plan(3, 2),
                text -> text.replace("relay selR9 dropped = pushIW2", "relay selR9 dropped = false"));
        Outcome outcome = Verifier.verify(model, KIND);

        assertThat(unproved(outcome)).isEmpty();
        assertThat(outcome.activities().get("route_R9_canLock")).isInstanceOf(Verdict.Unreachable.class);
        assertThat(outcome.activities().get("route_R10_canRun")).isInstanceOf(Verdict.Reachable.class);
    }

    private static void assertProvedAndAlive(WiringStyle style, Plan plan) {
        WiringStyle.Wired wired = style.scrambled(plan, 7);
        Outcome outcome =
                Verifier.verify(RelayStation.of(wired.plan(), wired.circuits()).model(), KIND);
        assertThat(outcome.verdicts()).containsKey("alwaysEventuallyIdle");
        assertThat(unproved(outcome)).isEmpty();
        assertThat(outcome.activities().values()).isNotEmpty().allMatch(Verdict.Reachable.class::isInstance);
    }

    private static Model faulty(Plan plan, UnaryOperator<String> fault) {
        String sound = CircuitWriter.text(StandardWiring.of(plan));
        assertThat(fault.apply(sound)).isNotEqualTo(sound);
        return RelayStation.of(
                        plan, CircuitReader.read(Source.of("faulty.circuits", fault.apply(sound)), new Diagnostics()))
                .model();
    }

    /** Fires those of the events that are enabled, and lets the relays settle after each. */
    private static boolean violates(Model model, List<Rule> events, Expr invariant) {
        Interpreter interpreter = new Interpreter(model);
        List<Rule> reactions = model.rules().stream()
                .filter(rule -> rule.kind() == Rule.Kind.REACTION)
                .toList();
        State state = model.initialState().orElseThrow();
        for (Rule event : events) {
            Optional<Rule> next = interpreter.isEnabled(event, state) ? Optional.of(event) : Optional.empty();
            while (next.isPresent()) {
                State after = interpreter.fire(next.get(), state);
                next = reactions.stream()
                        .filter(rule -> interpreter.isEnabled(rule, after))
                        .findFirst();
                state = after;
            }
        }
        return !interpreter.holds(invariant, state);
    }
}
