package org.railproof.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.cli.Verdicts;

class CircuitsAloneTest {
    @TempDir
    Path folder;

    /** Explicit search and the portfolio must agree on every verdict and every shortest length. */
    private Verdicts verify(Path file) {
        Verdicts explicit = Verdicts.of(folder, file, "explicit");
        Map<String, List<String>> found = Verdicts.of(folder, file, "auto").violated();
        assertThat(found.keySet()).isEqualTo(explicit.violated().keySet());
        found.keySet().stream()
                .filter(name -> !name.equals("alwaysEventuallyIdle"))
                .forEach(name -> assertThat(found.get(name))
                        .hasSameSizeAs(explicit.violated().get(name)));
        return explicit;
    }

    private Verdicts example(String name) {
        return verify(Path.of("stations/circuits", name + ".circuits"));
    }

    private Verdicts typed(String... lines) throws IOException {
        return verify(Files.write(folder.resolve("typed.circuits"), List.of(lines)));
    }

    private static String explanations(Verdicts verdicts) {
        return String.join("\n", verdicts.report().findValuesAsText("explanation"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sneak-path-mended", "time-release"})
    void provesTheSoundExamples(String name) {
        assertThat(example(name).violated()).isEmpty();
    }

    @Test
    void findsTheSneakPath() {
        Verdicts verdicts = example("sneak-path");

        assertThat(verdicts.violated()).containsOnlyKeys("x_needs_its_key", "y_needs_its_key");
        assertThat(verdicts.violated().get("y_needs_its_key"))
                .containsExactlyInAnyOrder("toggle_a", "draw_x", "draw_y", "setIdle");
        assertThat(explanations(verdicts)).contains("y is drawn, b is dropped, test is dropped");
    }

    @Test
    void findsTheShortCircuit() {
        Verdicts verdicts = example("short-circuit");

        assertThat(verdicts.violated())
                .isEqualTo(Map.of("no_short_circuit_shunt", List.of("toggle_cancel", "setIdle", "toggle_call")));
        assertThat(explanations(verdicts)).contains("through no coil, over call, cancel");
    }

    @Test
    void findsTheBypassedTimer() {
        assertThat(example("time-release-bypassed").violated())
                .containsOnlyKeys("locked_while_waiting", "opens_only_after_the_delay");
    }

    @Test
    void aTimerDrawsOnlyAfterTheCircuitsHaveSettled() throws IOException {
        Verdicts verdicts = typed("input a dropped", "timer t dropped = a", "assert never = !t");

        assertThat(verdicts.violated()).isEqualTo(Map.of("never", List.of("toggle_a", "setIdle", "timeout_t")));
        assertThat(verdicts.report().get("states").asInt()).isEqualTo(7);
    }

    @Test
    void explainsARace() throws IOException {
        Verdicts verdicts = typed("button b", "relay p dropped = b & !q", "relay q dropped = b & !p");

        assertThat(verdicts.violated())
                .isEqualTo(Map.of(
                        "p_upConcurrency", List.of("pushButton_b", "draw_q"),
                        "q_upConcurrency", List.of("pushButton_b", "draw_p")));
        assertThat(explanations(verdicts)).contains("p is about to draw, but q draws first");
    }

    @Test
    void explainsTwoCoilsThatFight() throws IOException {
        Verdicts verdicts = typed("button b", "input k drawn", "steel s drawn draw = !k | b; drop = b & k");

        assertThat(verdicts.violated()).containsOnlyKeys("s_mutualExclusion", "alwaysEventuallyIdle");
        assertThat(explanations(verdicts))
                .contains(
                        "draws it through b, and the one that drops it through b & k", "s can draw and drop for ever");
    }

    @Test
    void explainsARestlessNormalState() throws IOException {
        Verdicts verdicts = typed("input k drawn", "relay r dropped = k");

        assertThat(verdicts.violated()).containsEntry("initIdle", List.of());
        assertThat(explanations(verdicts)).contains("r is about to draw");
    }
}
