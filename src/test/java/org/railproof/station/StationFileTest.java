package org.railproof.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railproof.relay.Samples.edited;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.input.Diagnostics;
import org.railproof.input.Limits;
import org.railproof.input.Source;
import org.railproof.station.StationFile.UnsafeTable;

class StationFileTest {

    private static Plan read(Source source) {
        return StationFile.read(source, UnsafeTable.REFUSE).plan();
    }

    @Test
    void whatIsLeftOutHasItsDefault() {
        Plan plan = read(edited("trackwork/reversing-loop.yaml"));
        assertThat(plan.section("P")).isEqualTo(Section.points("P", "tP", "W", "L1", "L2", "P"));
        assertThat(plan.machines()).containsExactly(new Machine("P", "plusP", "minusP"));
        assertThat(plan.signal("B")).isEqualTo(new Signal("B", "L2", "P", "greenB", "redB"));
        assertThat(plan.route("in"))
                .isEqualTo(new Route(
                        "in",
                        "A",
                        List.of("W", "P", "L1", "L2"),
                        List.of(),
                        Map.of("P", EndPosition.PLUS),
                        List.of(),
                        "W",
                        List.of("L1", "L2"),
                        List.of("out"),
                        "lockin"));
    }

    @Test
    void aDefaultNameGivesWayToAChosenOne() {
        Plan plan = read(edited("trackwork/crossing.yaml", "[X, East2]", "[X, East2], relay: tX"));
        assertThat(plan.section("E2").relay()).isEqualTo("tX");
        assertThat(plan.section("X").relay()).isEqualTo("tX_2");
    }

    @Test
    void keywordsMayBeInAnyCaseAndPositionsMayBeSigns() {
        Source retyped = edited(
                "stenstrup.yaml",
                "sections:",
                "Sections:",
                "stem:",
                "STEM:",
                "signal_release",
                "Signal-Release",
                "{01: plus, 02: plus}",
                "{01: +, 02: Plus}",
                "{01: minus, 02: minus}",
                "{01: '-', 02: MINUS}");
        assertThat(read(retyped)).isEqualTo(read(edited("stenstrup.yaml")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stenstrup",
                "terminus",
                "junction",
                "slips",
                "yard-3x3",
                "trackwork/compound",
                "trackwork/points-locking"
            })
    void aWrittenPlanReadsBackTheSame(String name) {
        Plan plan = read(edited(name + ".yaml"));
        assertThat(read(Source.of("written", StationWriter.yaml(plan, List.of()))))
                .isEqualTo(plan);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "010",
                "no",
                "~",
                "a: b",
                "#1",
                "[x]",
                "-",
                "\"q\" \\",
                " lead",
                "two\nlines",
                "Æø 🚂",
                "*x",
                "\u001b[0m"
            })
    void anyTextCanBeWrittenAsAnId(String id) {
        Plan plan = new Plan(
                id,
                List.of("West"),
                List.of(
                        Section.points(id, "t", "West", "a", "b", id),
                        Section.bufferStop("a", "ta", id),
                        Section.bufferStop("b", "tb", id)),
                List.of(new Machine(id, "p", "m", EndPosition.MINUS, Optional.of("!x | t"))),
                List.of(new Signal(id, "West", id, id, "r")),
                List.of(),
                List.of());
        StationFile file = StationFile.read(
                Source.of("written", StationWriter.yaml(plan, List.of(id, "b c"))), UnsafeTable.REFUSE);
        assertThat(file.plan()).isEqualTo(plan);
        assertThat(file.circuits()).extracting(StationFile.Reference::name).containsExactly(id, "b c");
    }

    @Test
    void aPlanBuiltInCodeIsCheckedWithoutAFile() {
        Section lone = Section.points("P", "t", "a", "b", "c", "M");
        Plan plan = new Plan("x", List.of(), List.of(lone, lone), List.of(), List.of(), List.of(), List.of());
        assertThat(PlanCheck.breaches(plan))
                .extracting(PlanBreach::message)
                .contains(
                        "section P is declared twice", "section P names 'M' in machines, but there is no such machine");
    }

    @Test
    void aPlanPastTheLimitIsRefusedBeforeItIsChecked() {
        Plan plan = read(edited("stenstrup.yaml"));
        Plan huge = plan.withRoutes(Collections.nCopies(Limits.PARTS + 1, plan.route("2")));
        Places places = new Places(Source.of("huge", "").position());
        assertThatThrownBy(() -> StationFile.check(huge, places, UnsafeTable.REFUSE, new Diagnostics()))
                .hasMessage("huge: more than the limit of 50,000 routes");
    }
}
