package org.railproof.twophase;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.distributed.Checks;
import org.railproof.input.Source;
import org.railproof.model.Model;
import org.railproof.verify.Outcome;
import org.railproof.verify.Verdict;

class TwoPhaseModelTest {

    private static Model model(String name, String granularity, String flaws) {
        Source source = Checks.sample("two-phase", name, flaws);
        String text = source.text().replace("granularity: exact", "granularity: " + granularity);
        return TwoPhaseFile.load(new Source(source.path(), text)).model();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            stations-1, exact, 736, 67
            stations-2, exact, 6795, 147
            branch-2, exact, 2750, 122
            mini, exact, 1473, 87
            stations-1, compact, 392, 43
            stations-2, compact, 2307, 91
            branch-2, compact, 1332, 74
            mini, compact, 754, 55
            """)
    void smallInstancesHaveTheirStatesVerdictsAndWitnesses(
            String name, String granularity, long states, String witness) {
        Checks.assertPublished(model(name, granularity, ""), states, "P4", witness);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(textBlock = """
            stations-3, exact, 28768, 227
            stations-4, exact, 84314, 307
            stations-5, exact, 198868, 387
            branch-3, exact, 234691, 184
            twist, exact, 34978, 130
            stations-3, compact, 7094, 139
            stations-4, compact, 16193, 187
            stations-5, compact, 31044, 235
            branch-3, compact, 83019, 112
            twist, compact, 11339, 82
            """)
    void largerInstancesHaveTheirStatesAndWitnesses(String name, String granularity, long states, String witness) {
        Model model = model(name, granularity, "");
        Outcome outcome = Checks.search(model, "P4");
        assertThat(outcome.states()).hasValue(states);
        assertThat(Checks.verdict(outcome, "P4")).isEqualTo(witness);
        Checks.assertCandidatesProveTheInvariants(model);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            stations-1, free_ignores_sensor, P6=9 P1=24 P5=29
            mini, free_ignores_sensor, P1=holds P2=holds P3=holds P5=holds P6=holds P7=holds
            branch-2, free_ignores_sensor, P1=holds P2=holds P3=holds P5=holds P6=holds P7=holds
            stations-1, reserved_accepts_request, P6=18 P3=18 P1=38
            mini, reserved_accepts_request, P6=24 P3=25 P1=47
            branch-2, reserved_accepts_request, P6=31 P3=31 P1=58
            stations-1, no_taken_as_ok, P3=12 P1=16
            mini, no_taken_as_ok, P3=15 P1=28
            branch-2, no_taken_as_ok, P3=9 P1=34
            stations-1, agrees_before_switching, P3=12 P7=12 P6=12
            mini, agrees_before_switching, P3=18 P7=18 P6=16
            branch-2, agrees_before_switching, P3=28 P7=28 P6=25
            stations-1, agrees_before_switching switching_accepts_train, P2=12
            mini, agrees_before_switching switching_accepts_train, P2=18
            branch-2, agrees_before_switching switching_accepts_train, P2=28
            stations-1, point_does_not_move, P7=13 P1=holds P2=holds P3=holds P4=42 P5=holds P6=holds
            mini, point_does_not_move, P7=19 P1=holds P2=holds P3=holds P4=54 P5=holds P6=holds
            branch-2, point_does_not_move, P7=30 P1=holds P2=holds P3=holds P4=74 P5=holds P6=holds
            stations-1, sensor_not_recorded, P3=13
            mini, sensor_not_recorded, P3=19
            branch-2, sensor_not_recorded, P3=28
            stations-1, no_release, P4=never P1=holds P2=holds P3=holds P5=holds P6=holds P7=holds
            mini, no_release, P4=never P1=holds P2=holds P3=holds P5=holds P6=holds P7=holds
            branch-2, no_release, P4=never P1=holds P2=holds P3=holds P5=holds P6=holds P7=holds
            stations-1, reserved_drops_request, P6=15 P5=21
            mini, reserved_drops_request, P6=19 P5=28
            branch-2, reserved_drops_request, P6=28 P5=39
            stations-1, failure_told_backwards_only, P1=holds P2=holds P3=holds P4=43 P5=holds P6=holds P7=holds
            mini, failure_told_backwards_only, P1=holds P2=holds P3=holds P4=55 P5=holds P6=holds P7=holds
            branch-2, failure_told_backwards_only, P1=holds P2=holds P3=holds P4=74 P5=holds P6=holds P7=holds
            """)
    void flawsShowAfterTheirShortestTraces(String name, String flaws, String expected) {
        Checks.assertVerdicts(model(name, "compact", flaws), expected);
    }

    /** A point that has agreed and then breaks puts a second answer into a queue. */
    @ParameterizedTest
    @ValueSource(strings = {"stations-1", "mini", "branch-2"})
    void nothingIsProvedUntilTheQueuesAreLargeEnough(String name) {
        Outcome cramped = Checks.search(model(name, "compact", "agrees_before_switching"));
        assertThat(cramped.verdicts().get("Q_no_overflow")).isInstanceOf(Verdict.Violated.class);
        assertThat(Checks.verdict(cramped, "P2")).isEqualTo("unknown");
        Checks.assertVerdicts(model(name, "compact\nqueue: 5", "agrees_before_switching"), "P2=holds Q=holds");
    }

    @ParameterizedTest
    @CsvSource({"stations-1, 736, 67", "branch-2, 2750, 122"})
    void plainQueuesWithAPlaceForEachTrainHaveTheSameStates(String name, long states, String witness) {
        Checks.assertPublished(model(name, "exact\nqueue: 2", ""), states, "P4", witness);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            stations-2, compact
            twist, exact
            long-trains, exact
            long-trains, compact
            mini-lengths, exact
            crossover-lengths, exact
            """)
    void theCandidatesAreAnInductiveInvariant(String name, String granularity) {
        Checks.assertCandidatesProveTheInvariants(model(name, granularity, ""));
    }
}
