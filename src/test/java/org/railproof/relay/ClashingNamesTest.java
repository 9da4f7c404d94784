package org.railproof.relay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railproof.relay.Samples.edited;
import static org.railproof.relay.Samples.load;
import static org.railproof.relay.Samples.rewiredStenstrup;
import static org.railproof.relay.Samples.search;
import static org.railproof.relay.Samples.violations;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railproof.input.BadInputException;
import org.railproof.input.Source;
import org.railproof.verify.Outcome;

/** Ids are any text, so the names derived from them can meet each other and the user's own. */
class ClashingNamesTest {

    @ParameterizedTest
    @CsvSource({
        "W1, X_, E1, E1",
        "W1, a_b, E1, a",
        "W1, E1_from_X, W2, X_from_X",
        "W1, a-b, E1, a.b",
        "W1, 01, E1, 1",
        "W1, no, E1, null",
        "A, exp_B, W1, Århus Ø"
    })
    void renamingChangesNoVerdictAndNoCount(String first, String firstName, String second, String secondName) {
        Source clean = edited("trackwork/faulty/crossing.yaml");
        String text = clean.text()
                .replaceAll("\\b" + first + "\\b", firstName)
                .replaceAll("\\b" + second + "\\b", secondName);
        Outcome expected = search(load(clean));
        Outcome found = search(load(new Source(clean.path(), text)));
        assertThat(found.states()).isEqualTo(expected.states());
        assertThat(found.verdicts()).hasSameSizeAs(expected.verdicts());
        assertThat(violations(found)).isEqualTo(violations(expected));
    }

    @Test
    void aRenamedPropertyIsAnnounced() {
        RelayStation station = load(edited(
                "trackwork/level-crossing.yaml",
                "West, L",
                "West, W_",
                "L: {",
                "W_: {",
                "[L, East",
                "[W_, East",
                "[L]",
                "[W_]",
                "W, L, E",
                "W, W_, E"));
        assertThat(station.model().property("occ_W_~2")).isPresent();
        assertThat(station.warnings()).anyMatch(each -> each.contains("occ_W_, so this one is occ_W_~2"));
    }

    @Test
    void aRelayMayHaveTheNameOfATrainVariable() {
        RelayStation station = rewiredStenstrup("button b00606", "button b00606\nrelay cnt_01 dropped = false");
        assertThat(station.terms().trains().count("01").name()).isEqualTo("cnt_01~2");
    }

    @Test
    void aPropertyOfTheCircuitsKeepsItsName() {
        RelayStation station = load(edited(
                "trackwork/level-crossing.yaml",
                "A: {from: West, to: W}",
                "a_upConcurrency: {from: West, to: W, green: signal_a}",
                "signal: A",
                "signal: a_upConcurrency"));
        assertThat(station.model()
                        .property("signal_a_upConcurrency")
                        .orElseThrow()
                        .group())
                .isEqualTo("circuit");
        assertThat(station.model()
                        .property("signal_a_upConcurrency~2")
                        .orElseThrow()
                        .group())
                .isEqualTo("signal");
    }

    @Test
    void anAssertionMayNotPoseAsAPropertyOfThePlan() {
        assertThatThrownBy(() -> rewiredStenstrup("button b00606", "assert no_collision_01 = true\nbutton b00606"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("stenstrup.circuits:1: no_collision_01 is the name of a generated property");
    }
}
