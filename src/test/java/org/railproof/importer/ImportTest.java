package org.railproof.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.cli.Cli;
import org.railproof.cli.Verdicts;
import org.railproof.relay.RelayStation;
import org.railproof.station.Plan;
import org.railproof.station.Route;

class ImportTest {
    private static final Path NETWORKS = Path.of("src/test/resources/networks");
    private static final Path OSRD = Path.of("../shared/external/railjson");

    @TempDir
    Path folder;

    private Path station() {
        return folder.resolve("station.yaml");
    }

    private Cli importing(Path file) {
        return Cli.run("import", file, "-o", station());
    }

    @Test
    void anImportReplacesNoCircuits() throws IOException {
        Path circuits = Path.of("stations/stenstrup.circuits");
        Files.copy(circuits, station());

        Cli run = importing(NETWORKS.resolve("loop.xml"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("would overwrite an input for Railproof");
        assertThat(station()).hasSameBinaryContentAs(circuits);
    }

    private Path changed(String name, String pattern, String replacement) throws IOException {
        String text = Files.readString(NETWORKS.resolve(name));
        assertThat(text).containsPattern(pattern);
        return Files.writeString(folder.resolve(name), text.replaceAll(pattern, replacement));
    }

    private static Path osrd(String name) {
        assumeTrue(Files.isDirectory(OSRD), "OSRD's test networks are not at " + OSRD);
        return OSRD.resolve(name + ".json");
    }

    private void assertProvedAndLive(String engine) {
        Cli run = Verdicts.of(folder, station(), engine, "--fail-on-dead").run();
        assertThat(run.status()).as(run.out()).isZero();
    }

    @Test
    void importsRobustRails() {
        Cli run = importing(NETWORKS.resolve("loop.xml"));

        Plan plan = RelayStation.load(station()).plan();
        assertThat(plan.routes()).extracting(Route::id).containsExactly("AB", "AC", "BD", "CD", "enter_west");
        assertThat(plan.route("AC").conflicts()).containsExactly("AB");
        assertThat(plan.route("BD").stop()).containsExactly("C");
        assertThat(run.out()).contains("6 track sections, 4 marker boards, 4 routes", "into_west", "(1): D");
        assertProvedAndLive("explicit");
    }

    @Test
    void derivesConflictsOnlyIfTheFileHasNone() throws IOException {
        Cli none = importing(changed("loop.xml", "<condition type=\"mutualblocking\"[^>]*>", ""));
        Cli some = importing(changed("loop.xml", "<condition type=\"mutualblocking\" ref=\"CD\"/>", ""));

        assertThat(none.out()).contains("all conflicts");
        assertThat(none.err()).doesNotContain("unsafe");
        assertThat(some.err()).contains("unsafe table: routes BD and CD must conflict");
        assertThat(Cli.run("check", station()).status()).isEqualTo(2);
    }

    @Test
    void aWrongPositionInTheFileLeadsToItsAccident() throws IOException {
        Cli run = importing(changed(
                "loop.xml", "(?s)<route id=\"CD\".*?</route>|<condition type=\"mutualblocking\" ref=\"CD\"/>", ""));
        assertThat(run.status()).isZero();
        importing(Files.writeString(
                folder.resolve("wrong.xml"),
                Files.readString(folder.resolve("loop.xml"))
                        .replace("ref=\"p2\" val=\"plus\"", "ref=\"p2\" val=\"minus\"")));

        assertThat(Verdicts.of(folder, station(), "explicit", "--allow-unsafe-table")
                        .violated())
                .containsKey("no_derailing_p2_01");
    }

    @Test
    void importsRailJson() {
        Cli run = importing(NETWORKS.resolve("fork.json"));

        Plan plan = RelayStation.load(station()).plan();
        assertThat(plan.lines()).containsExactly("b0");
        assertThat(plan.routes())
                .extracting(route -> route.signal() + route.path() + route.points())
                .containsExactly("at_b0[trunk_1, trunk_2]{}", "S[P, left_1]{P=plus}", "S[P, højre_1]{P=minus}");
        assertThat(run.out()).contains("(1): through", "(1): block", "speed_sections (1)", "1 release detector");
        assertProvedAndLive("explicit");
    }

    @Test
    void aSwitchTypeOfTheFilesOwnIsRead() throws IOException {
        importing(NETWORKS.resolve("fork.json"));
        String expected = Files.readString(station());
        String type = """
                "extended_switch_types": [{"id": "own", "ports": ["A", "B1", "B2"], "groups":
                  {"A_B1": [{"src": "A", "dst": "B1"}], "A_B2": [{"src": "B2", "dst": "A"}]}}],
                "switches": [{"id": "P", "switch_type": "own"
                """;

        assertThat(importing(changed("fork.json", "\"switches\".*\"point_switch\"", type))
                        .status())
                .isZero();

        assertThat(station()).hasContent(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"loop.xml", "fork.json"})
    void theEncodingDoesNotMatter(String name) throws IOException {
        importing(NETWORKS.resolve(name));
        String expected = Files.readString(station());
        String text = Files.readString(NETWORKS.resolve(name)).replace("\n", "\r\n");
        Files.delete(station());

        importing(Files.writeString(folder.resolve(name), text, StandardCharsets.UTF_16));

        assertThat(station()).hasContent(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            loop.xml  @ <!-- A.*-->          @ <!DOCTYPE x [<!ENTITY e SYSTEM "e.txt">]> @ loop.xml:2: error: a DOCTYPE is refused
            loop.xml  @ </network>           @ ``               @ not valid XML
            loop.xml  @ track="west"         @ track="vest"     @ did you mean 'west'?
            loop.xml  @ <markerboard id="D"  @ <markerbord id="D" @ did you mean 'markerboard'?
            loop.xml  @ side="stem"          @ side="up"        @ side must be stem or plus or minus
            loop.xml  @ B" dir="up"          @ B" dir="down"    @ route AB runs down, but its source A is mounted up
            loop.xml  @ destination="B"      @ destination="C"  @ route AB ends on 02
            loop.xml  @ track="02"           @ track="p1"       @ stands on points
            fork.json @ 3.4.12               @ 4.0.0            @ version 4.0.0 is newer
            fork.json @ "detectors"          @ "detektors"      @ did you mean 'detectors'?
            fork.json @ "position": 280      @ "position": 310  @ fork.json:8: error: in detectors 'd1': position 310.0 lies outside
            fork.json @ "A_B2"               @ "A_B1"           @ route through runs to the end of the track at left_1 without meeting b2
            fork.json @ "P": "A_B1"          @ ``               @ route toLeft gives no direction to a switch in section P
            fork.json @ "B2": .*øjre"        @ "B2": {"track": "left" @ already joined to switch P
            fork.json @ }]}                  @ }                @ not valid JSON
            """)
    void refusesWithTheCause(String name, String pattern, String replacement, String cause) throws IOException {
        Cli run = importing(changed(name, pattern, replacement));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(station()).doesNotExist();
    }

    @Test
    void refusesTheCircleWhichHasNoRoutes() {
        assertThat(importing(osrd("circle_infra")).err()).contains("no routes and no detectors");
    }

    @ParameterizedTest
    @CsvSource({
        "example_script, 10, 26",
        "nested_switches, 6, 6",
        "one_line, 11, 22",
        "overlapping_routes, 8, 12",
        "small_infra, 86, 70",
        "three_trains, 10, 12",
        "tiny_infra, 5, 8"
    })
    void keepsEveryRouteOfOsrdsNetworks(String name, int sections, int routes) {
        assertThat(importing(osrd(name)).err()).isEmpty();

        Plan plan = RelayStation.load(station()).plan();
        assertThat(plan.sections()).hasSize(sections);
        assertThat(plan.routes()).hasSize(routes);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "tiny_infra, explicit",
        "tiny_infra, auto",
        "example_script, auto",
        "nested_switches, auto",
        "one_line, auto",
        "overlapping_routes, auto",
        "three_trains, auto",
        "small_infra, auto"
    })
    void provesOsrdsNetworks(String name, String engine) {
        importing(osrd(name));

        assertProvedAndLive(engine);
    }

    @Test
    void aMisspeltMachineAttributeIsNotDropped() throws IOException {
        Cli run = importing(changed("loop.xml", "pointMachine", "pointMachin"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("loop.xml:8", "did you mean 'pointMachine'?");
    }
}
