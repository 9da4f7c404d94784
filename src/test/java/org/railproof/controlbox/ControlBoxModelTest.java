package org.railproof.controlbox;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.distributed.Checks;
import org.railproof.input.Source;
import org.railproof.model.Claim;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.verify.Outcome;

class ControlBoxModelTest {

    private static Model model(String name, String flaws) {
        return ControlBoxFile.load(Checks.sample("control-boxes", name, flaws)).model();
    }

    private static Model line(String protocol, int stations, int trains) {
        String text = "{format: 1, system: control-boxes, model: " + protocol + ", line: {stations: " + stations
                + ", trains: " + trains + "}}";
        return ControlBoxFile.load(Source.of("line.yaml", text)).model();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            f4-m1, 4, never
            f4-m2, 44, never
            f4-m3, 28, never
            f5-m1, 96, never
            f5-m2, 1906, never
            f5-m3, 94, never
            f12-m1, 54, 10
            f12-m2, 547, 22
            f12-m3, 87, 22
            f13-m1, 1948, 20
            f13-m3, 485, 44
            f14-m1, 54, 10
            f14-m2, 547, 22
            f14-m3, 87, 22
            f15-m1, 2388, 20
            f15-m3, 289, 44
            f16-m1, 96, 10
            f16-m2, 1248, 22
            f16-m3, 33, 22
            f22-m3, 1015, 66
            f26-m3, 727, 66
            f27-m3, 10534, 99
            """)
    void smallInstancesHaveTheirStatesVerdictsAndSchedules(String name, long states, String schedule) {
        Checks.assertPublished(model(name, ""), states, "A", schedule);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource(textBlock = """
            f13-m2, 52196, 44
            f15-m2, 63980, 44
            f22-m1, 70200, 30
            f26-m1, 19008, 30
            """)
    void largerInstancesHaveTheirStatesVerdictsAndSchedules(String name, long states, String schedule) {
        Checks.assertPublished(model(name, ""), states, "A", schedule);
    }

    /** Only the goal is selected, since a proof by enumeration of millions of states is slow to check. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"f26-m2, 1013119", "f22-m2, 3623384"})
    void largestInstancesHaveTheirStatesAndSchedules(String name, long states) {
        Outcome outcome = Checks.search(model(name, ""), "A");
        assertThat(outcome.states()).hasValue(states);
        assertThat(Checks.verdict(outcome, "A")).isEqualTo("66");
    }

    @Test
    void theShortestLineIsF13() {
        Checks.assertPublished(line("M3", 1, 2), 485, "A", "44");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            f12-m1, enter_ignores_far_box, S1=3 C1=3
            f12-m2, enter_ignores_far_box, S1=7 C1=7
            f12-m3, enter_ignores_far_box, S1=holds C1=holds
            f12-m1, enter_ignores_far_box lock_ignores_far_box, S1=3
            f12-m2, enter_ignores_far_box lock_ignores_far_box, S1=7
            f12-m3, enter_ignores_far_box lock_ignores_far_box, S1=7
            f15-m1, enter_ignores_far_box lock_ignores_far_box, S1=6
            f15-m2, enter_ignores_far_box lock_ignores_far_box, S1=14
            f15-m3, enter_ignores_far_box lock_ignores_far_box, S1=14
            f16-m1, enter_ignores_lock, S2=3 C2=3
            f16-m2, enter_ignores_lock, S2=7 C2=7
            f16-m3, enter_ignores_lock, S2=7 C2=7
            f16-m1, lock_does_not_switch, S2=4
            f16-m2, lock_does_not_switch, S2=10
            f16-m3, lock_does_not_switch, S2=10
            f4-m1, box_ignores_owner, C11=1 S1=4
            f4-m2, box_ignores_owner, C11=2 S1=10
            f4-m3, box_ignores_owner, C11=2 S1=10
            f4-m2, refusal_taken_as_grant, C11=3 S1=10
            f4-m3, refusal_taken_as_grant, C11=3 S1=10
            f13-m1, clear_keeps_owner, C12=5 S1=holds S2=holds A=never
            f13-m2, clear_keeps_owner, C12=11 S1=holds S2=holds A=never
            f13-m3, clear_keeps_owner, C12=11 S1=holds S2=holds A=never
            f13-m1, box_always_locks, S1=holds S2=holds
            f13-m2, box_always_locks, S1=holds S2=holds
            f13-m3, box_always_locks, S1=holds S2=holds
            f13-m1, enter_ignores_near_box, S1=holds S2=holds
            f13-m2, enter_ignores_near_box, S1=holds S2=holds
            f13-m3, enter_ignores_near_box, S1=holds S2=holds
            """)
    void flawsShowAfterTheirShortestTraces(String name, String flaws, String expected) {
        Checks.assertVerdicts(model(name, flaws), expected);
    }

    @ParameterizedTest
    @CsvSource({"f4, 2", "f5, 4", "f13, 18", "f15, 8", "f22, 17", "f26, 8"})
    void theAtomicModelDeadlocks(String name, int depth) {
        Model model = model(name + "-m1", "");
        ModelBuilder asked = model.toBuilder();
        asked.clearProperties();
        Claim moves = new Claim.Invariant(
                Exprs.or(model.rules().stream().map(Rule::guard).toList()));
        asked.property(new Property("D_moves", "progress", "Some rule is enabled.", moves));
        Checks.assertVerdicts(asked.build(), "D=" + depth);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f5-m2", "f15-m3", "f27-m1", "f27-m2", "f27-m3"})
    void theCandidatesAreAnInductiveInvariant(String name) {
        Checks.assertCandidatesProveTheInvariants(model(name, ""));
    }
}
