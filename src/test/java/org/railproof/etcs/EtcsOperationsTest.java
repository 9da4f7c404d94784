package org.railproof.etcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railproof.input.Source;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Variable;

/** The published unit tests of the components, and the published simulation, run on the interpreter. */
class EtcsOperationsTest {
    private static final String COMPONENTS = """
            format: 1
            system: etcs
            name: Components
            mode: interleaved
            tracks:
              AB: {from: [10, 5], to: [15, 5], vmax: 100}
              BC: {from: [15, 5], to: [20, 5], vmax: 110}
              CD: {from: [20, 5], to: [25, 5], vmax: 110}
              Z: {from: [11, 4], to: [16, 4], vmax: 100}
              HI: {from: [90, 70], to: [95, 75], vmax: 100}
            routes: {ab: [AB], bc: [BC], bd: [BC, CD], db: [CD, BC], z: [Z], hi: [HI]}
            available: [ab, bd, hi]
            offers: [z, db]
            region: [AB, BC, CD, Z]
            trains:
              T: {timetable: [%s]}
            """;

    private Model model;
    private Interpreter interpreter;
    private State state;

    @Test
    void anAvailableRouteIsGrantedOnceAndItsTrackIsFlaggedWhileTheTrainIsOnIt() {
        start(Source.of("components", COMPONENTS.formatted("ab")));
        assertThat(List.of(value("avail[ab]"), value("occ[AB]"))).containsExactly("true", "false");
        assertThat(fire("grant[T,1]")).isTrue();
        assertThat(value("avail[ab]")).isEqualTo("false");
        fire("enter[T,1,AB]");
        assertThat(List.of(value("occ[AB]"), value("v[T]"))).containsExactly("true", "100");
        fire("leave[T,AB]");
        assertThat(List.of(value("occ[AB]"), value("avail[ab]"))).containsExactly("false", "false");
    }

    @Test
    void anUnknownTrackIsDeniedUntilItIsOffered() {
        start(Source.of("components", COMPONENTS.formatted("z")));
        assertThat(List.of(fire("grant[T,1]"), fire("deny[T,1]"), fire("offer[z]"), fire("grant[T,1]")))
                .containsExactly(false, true, true, true);
    }

    @Test
    void aRouteOutsideTheRegionIsDeniedThoughAvailable() {
        start(Source.of("components", COMPONENTS.formatted("hi")));
        assertThat(List.of(fire("grant[T,1]"), fire("deny[T,1]"))).containsExactly(false, true);
    }

    @Test
    void partOfARouteConsumesItWholeAndRoutesAreComparedAsSets() {
        start(Source.of("components", COMPONENTS.formatted("bc")));
        assertThat(List.of(fire("offer[db]"), fire("grant[T,1]"))).containsExactly(false, true);
        assertThat(value("avail[bd]")).isEqualTo("false");
        fire("offer[db]");
        assertThat(value("avail[bd]")).isEqualTo("true");
    }

    @Test
    void sevenRoundsOfThePublishedSimulationBringBothTrainsHome() {
        start(Source.read(Path.of("stations/etcs/world-atomic.yaml")));
        List.of("FU", "FL", "B", "B").forEach(this::round);
        assertThat(List.of(value("last[IC1]"), value("last[IC2]"))).containsOnly("B-AB");
        List.of("LU", "LL").forEach(this::round);
        assertThat(List.of(value("st[IC1]"), value("st[IC2]"))).containsExactly("finished", "running");
        round("B");
        assertThat(List.of(value("st[IC2]"), value("last[IC1]"), value("last[IC2]")))
                .containsExactly("finished", "U-EF", "L-EF");
    }

    private void round(String offer) {
        fire("offer[" + offer + "]");
        for (String train : List.of("IC1", "IC2")) {
            model.rules().stream()
                    .filter(rule -> rule.name().contains(train) && interpreter.isEnabled(rule, state))
                    .findFirst()
                    .ifPresent(rule -> fire(rule.name()));
        }
    }

    private void start(Source source) {
        model = EtcsReader.load(source).model();
        interpreter = new Interpreter(model);
        state = model.initialState().orElseThrow();
    }

    private boolean fire(String name) {
        Rule rule = model.rule(name).orElseThrow();
        boolean enabled = interpreter.isEnabled(rule, state);
        state = enabled ? interpreter.fire(rule, state) : state;
        return enabled;
    }

    private String value(String name) {
        Variable variable = model.variable(name).orElseThrow();
        return variable.type().format(state.get(variable));
    }
}
