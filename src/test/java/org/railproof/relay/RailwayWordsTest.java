package org.railproof.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railproof.relay.Samples.dead;
import static org.railproof.relay.Samples.edited;
import static org.railproof.relay.Samples.load;
import static org.railproof.relay.Samples.rewiredStenstrup;
import static org.railproof.relay.Samples.search;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.railproof.model.Activity;
import org.railproof.model.Interpreter;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.verify.Outcome;
import org.railproof.verify.Verdict;

class RailwayWordsTest {

    /** A station with its verdicts. */
    private record Searched(RelayStation station, Outcome outcome) {
        Searched(RelayStation station) {
            this(station, search(station));
        }

        Trace trace(String property) {
            return ((Verdict.Violated) outcome.verdicts().get(property)).trace();
        }

        List<State> states(String property) {
            return new Interpreter(station.model()).states(trace(property));
        }

        List<String> story(String property) {
            List<State> states = states(property);
            return IntStream.range(0, states.size() - 1)
                    .mapToObj(i -> station.tell(trace(property).steps().get(i), states.get(i), states.get(i + 1)))
                    .toList();
        }

        String why(String property) {
            return station.explain(station.model().property(property).orElseThrow(), states(property));
        }
    }

    @Test
    void tellsACollision() {
        Searched faulty = new Searched(rewiredStenstrup(
                "t01 & t02 & t03 & b12 & !sel3",
                "t01 & t03 & b12 & !sel3",
                "t02 & t03 & b12 & fRed",
                "t03 & b12 & fRed"));
        assertThat(faulty.story("no_collision_02"))
                .hasSize(45)
                .containsSubsequence(
                        "route 2 is locked (ia drops)",
                        "signal A shows green (aGreen draws)",
                        "a train passes signal A into A12")
                .anyMatch(step -> step.matches("route . is released \\(i. draws\\)"))
                .last()
                .isEqualTo("a train runs from 01 into 02, and hits the train there");
        assertThat(faulty.why("no_collision_02")).isEqualTo("Two trains are on section 02. It is locked for route 2.");
        assertThat(faulty.why("signal_exp_A"))
                .isEqualTo("Signal A shows green, but for its locked route 2, section 02 is occupied.");
    }

    @Test
    @Tag("slow")
    void namesTheOtherRouteThatIsLocked() {
        Searched faulty = new Searched(rewiredStenstrup(
                "!sel3 & !sel5 & ",
                "!sel3 & ",
                "a12 & !sel2 & !sel3 & !sel6 & !sel8 & !sel9",
                "a12 & !sel3 & !sel6 & !sel8 & !sel9"));
        assertThat(faulty.why("conflicting_route_2"))
                .isEqualTo("Route 2 is locked together with the conflicting route 5.");
    }

    @Test
    @Tag("slow")
    void namesWhatAnEarlyReleaseDidNotWaitFor() {
        Searched faulty = new Searched(rewiredStenstrup("indl2 & (t01 & !t02 | opl2)", "indl2"));
        assertThat(faulty.why("train_route_release_2"))
                .isEqualTo(
                        "Route 2 is released too early: lock ia draws before section 02 has been seen occupied with 01 vacant.");
    }

    @Test
    void namesThePointsThatLieWrong() {
        Searched faulty = new Searched(load(edited("trackwork/faulty/coupled-points.yaml")));
        assertThat(faulty.story("no_derailing_P2_W2"))
                .contains("points M (in P1 and P2) come to lie minus")
                .endsWith("a train runs from W2 into P2, against the points, and derails");
        assertThat(faulty.why("no_derailing_P2_W2"))
                .isEqualTo(
                        "A train lies across P2 and W2 while points M (in P1 and P2) lie minus, which does not lead to W2.");
    }

    @Test
    void aRouteThatCannotBeLockedIsDeadAndEmptiesItsProofs() {
        RelayStation station = rewiredStenstrup("sel10 dropped = b03306", "sel10 dropped = false");
        assertThat(dead(search(station)))
                .filteredOn(name -> name.startsWith("route_"))
                .containsExactly("route_10_canLock", "route_10_canClear", "route_10_canRun", "route_10_canRelease");
        Activity locking = station.model().activities().stream()
                .filter(activity -> activity.goal().name().equals("route_10_canLock"))
                .findFirst()
                .orElseThrow();
        assertThat(locking.subject()).isEqualTo("route 10");
        assertThat(locking.emptied()).contains("conflicting_route_10", "train_route_release_10", "signal_exp_H");
    }

    @Test
    @Tag("slow")
    void aRouteThatIsNeverReleasedIsDeadInThatAlone() {
        RelayStation station = rewiredStenstrup("draw = (opl9 | opl10)", "draw = opl9");
        assertThat(dead(search(station))).containsExactly("route_10_canRelease");
    }

    @Test
    void saysWhatIsAssumed() {
        assertThat(load(edited("stenstrup.yaml")).assumptions())
                .anyMatch(each -> each.startsWith("Drivers obey signals"))
                .anyMatch(each -> each.startsWith("Detection is perfect"))
                .anyMatch(each -> each.startsWith("Points locking is assumed, not verified, for all points"))
                .noneMatch(each -> each.contains("standard"));
        assertThat(load(edited("stenstrup.yaml", "machine: 01,", "machine: 01, free: t01 & ia & ib & ua,"))
                        .assumptions())
                .anyMatch(each -> each.contains("for points 02:"));
        assertThat(load(edited("trackwork/points-locking.yaml")).assumptions())
                .noneMatch(each -> each.startsWith("Points locking"))
                .anyMatch(each -> each.contains("no installed circuit was verified"));
    }
}
