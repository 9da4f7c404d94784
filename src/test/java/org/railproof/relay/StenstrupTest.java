package org.railproof.relay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.Variable;

class StenstrupTest {
    private static final RelayStation STATION = RelayStation.load(Path.of("stations/stenstrup.yaml"));
    private static final Model MODEL = STATION.model();

    @Test
    void hasThePublishedEnvironment() {
        assertThat(MODEL.rules().stream()
                        .filter(rule -> rule.kind() == Rule.Kind.EVENT)
                        .map(Rule::name))
                .hasSize(48)
                .contains(
                        "pushButton_b00606",
                        "enter_A12_from_Odense",
                        "enter_03_from_04_derail",
                        "leave_B12_to_Svendborg",
                        "change_direction_at_02_towards_01",
                        "plusToIntermediate03",
                        "intermediateToMinus01");
        assertThat(MODEL.variables().stream().map(Variable::name).filter(name -> name.matches("(cnt|con|fwd|bwd)_.*")))
                .hasSize(24);
    }

    @Test
    void hasTheNinetyPublishedPlanAssertions() throws IOException {
        List<String> published = Files.readAllLines(Path.of("stations/stenstrup-sal-2012.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1)[0])
                .filter(name -> !name.matches(".*(Concurrency|mutualExclusion|Idle)"))
                .toList();
        assertThat(published).hasSize(90);
        assertThat(MODEL.properties().stream()
                        .filter(each -> !each.group().equals("circuit"))
                        .map(Property::name))
                .containsExactlyInAnyOrderElementsOf(published);
    }

    @Test
    void forwardIsAwayFromTheFirstLine() {
        TrainVariables trains = STATION.terms().trains();
        assertThat(trains.headingTo("A12", "01").name()).isEqualTo("fwd_A12");
        assertThat(trains.headingTo("03", "04").name()).isEqualTo("bwd_03");
        assertThat(trains.headingTo("03", "B12").name()).isEqualTo("fwd_03");
    }

    @Test
    void releaseMonitorsAreWrittenOnlyByRulesOfTheLockAndTheReleaseSections() {
        Variable monitor =
                STATION.terms().monitor(STATION.plan().route("2")).waiting().get(1);
        assertThat(MODEL.rules().stream()
                        .filter(rule -> rule.effects().containsKey(monitor))
                        .map(Rule::name))
                .allMatch(name -> name.matches("(draw|drop)_ia|(enter|leave)_0[12]_.*"))
                .contains("drop_ia", "leave_01_to_02");
    }
}
