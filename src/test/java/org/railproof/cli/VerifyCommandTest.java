package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.cli.Session.Device;
import org.railproof.input.InputFiles;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class VerifyCommandTest {
    @TempDir
    Path folder;

    private Path file(String text) {
        return Samples.write(folder, "c" + Integer.toHexString(text.hashCode()), text);
    }

    @Test
    void aCounterexampleIsToldWithItsReactionsFolded() {
        Cli run = Cli.run("verify", file(Samples.VIOLATED), "--property", "ap?r*");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains("VIOLATED apart (6 steps, shortest)", "Assumptions")
                .containsPattern(" 1  button . is pressed\\R {10}. draws; the circuits settle\\R +5  button")
                .endsWith("VIOLATED: of 1 property, 1 violated." + System.lineSeparator());
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theJsonReportHoldsVerdictsTracesAndTheAudit() {
        Path input = file(Samples.BUZZING);
        Path json = folder.resolve("r.json");
        Cli run = Cli.run("verify", input, "--engine", "EXPLICIT", "--property", "always*", "--json", json);
        JsonNode report = Cli.json(json);
        JsonNode trace = report.at("/properties/0/trace");
        assertThat(run.out()).contains("The loop starts here:", "Then from step 3 again, for ever.");
        assertThat(report.get("format").asInt()).isEqualTo(1);
        assertThat(report.get("states").asInt()).isEqualTo(4);
        assertThat(report.at("/properties/0/verdict").asText()).isEqualTo("violated");
        assertThat(trace.findValuesAsText("rule")).containsExactly("pushButton_a", "draw_x", "draw_y", "drop_y");
        assertThat(trace.get("loop").asInt()).isEqualTo(2);
        assertThat(report.at("/audit/inputs/0/sha256").asText()).isEqualTo(InputFiles.sha256(input));
    }

    @Test
    void aDeadRelayIsAWarningUnlessItIsToFail() {
        Path json = folder.resolve("r.json");
        Cli run = Cli.run("verify", file(Samples.DEAD), "--json", json);
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("WARNING: relay y is dead.", "Empty proofs: y_upConcurrency", "but relay y is dead");
        assertThat(Cli.json(json).at("/dead/0/subject").asText()).isEqualTo("relay y");
        assertThat(Cli.json(json).findValues("trace")).isEmpty();

        run = Cli.run("verify", file(Samples.DEAD), "--fail-on-dead", "--witnesses", "--json", json);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("FAILED: ");
        assertThat(Cli.json(json).get("activities").findValues("trace")).hasSize(1);
        assertThat(Cli.run("verify", file(Samples.DEAD), "--no-vacuity").out()).doesNotContain("dead");
    }

    @Test
    void theDepthOfBmcLeavesAPropertyUndecided() {
        Cli run = Cli.run("verify", file(Samples.VIOLATED), "--engine", "bmc", "--depth", 3, "--property", "apart");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).contains("Unknown: apart");
    }

    @Test
    void ctrlCAndATimeOutStillGiveAReport() {
        Path json = folder.resolve("r.json");
        Interruption pressed = new Interruption();
        pressed.request();
        Cli run = Cli.run(Device.FILE, pressed, "verify", "stations/line-2x2.yaml", "--json", json);
        assertThat(run.status()).isEqualTo(3);
        assertThat(Cli.json(json).findValuesAsText("reason")).contains("the run was interrupted");
        Path proof = Samples.write(folder, "proof", "earlier");
        run = Cli.run("verify", "stations/line-2x2.yaml", "--timeout", "0.001", "--certificate", proof);
        assertThat(proof).hasContent("earlier");
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).containsIgnoringWhitespaces("the time ran out");
    }

    @Test
    void severalFilesGiveOneTableAndOneJunitReport() throws Exception {
        Path junit = folder.resolve("r.xml");
        Cli run = Cli.run("verify", file(Samples.SOUND), file(Samples.VIOLATED), "missing", "--junit", junit);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out())
                .containsPattern("(?s)File +Proved +Violated.* proved\\R.* violated\\Rmissing .* bad input");
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
        assertThat(xml.getElementsByTagName("testsuite").getLength()).isEqualTo(3);
        assertThat(xml.getElementsByTagName("error").getLength()).isEqualTo(1);
        assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(1);
        Element failure = (Element) xml.getElementsByTagName("failure").item(0);
        assertThat(((Element) failure.getParentNode()).getAttribute("name")).isEqualTo("apart");
        assertThat(failure.getTextContent()).contains("button a is pressed");
    }

    @Test
    void severalRslFilesAreOneSystemUnlessKeptApart() {
        Path first = folder.resolve("first.rsl");
        Path second = folder.resolve("second.rsl");
        Cli.run("export", file(Samples.SOUND), "--to", "rsl", "-o", first);
        Cli.run("export", file(Samples.SOUND), "--to", "rsl", "-o", second);
        assertThat(Cli.run("check", first, second, "--separately").out()).hasLineCount(2);
        assertThat(Cli.run("check", first, second)).isEqualTo(Cli.run("check", first, "--join", second));
    }

    @Test
    void aWaveformChangesAtEachStep() throws IOException {
        Path vcd = folder.resolve("r.vcd");
        Cli.run("verify", file(Samples.BUZZING), "--engine", "explicit", "--property", "always*", "--vcd", vcd);
        List<String> lines = Files.readAllLines(vcd);
        String y = lines.stream()
                .filter(line -> line.matches("\\$var wire 1 \\w+ y \\$end"))
                .findFirst()
                .orElseThrow()
                .split(" ", -1)[3];
        assertThat(lines)
                .contains("$scope module alwaysEventuallyIdle $end")
                .containsSequence("#3", "1" + y, "#4", "0" + y, "#5");
    }

    @Test
    void aBadOutputPathIsNoticedBeforeTheProof() {
        Path input = file(Samples.SOUND);
        for (Path output : List.of(input, folder, folder.resolve("no/such"))) {
            Cli run = Cli.run("verify", input, "--certificate", output);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).startsWith("railproof: cannot write " + output);
        }
        assertThat(input).hasContent(Samples.SOUND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--html", "--junit", "--certificate"})
    @EnabledOnOs(OS.LINUX)
    void aFullDiskDoesNotCostTheOtherOutputs(String option) {
        Path vcd = folder.resolve("r.vcd");
        Cli run = Cli.run("verify", file(Samples.SOUND), option, "/dev/full", "--vcd", vcd);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("railproof: cannot write /dev/full: ");
        assertThat(vcd).isNotEmptyFile();
    }

    @Test
    void colourIsForTerminalsThatWantIt() {
        Path input = file(Samples.SOUND);
        assertThat(Cli.run(Device.COLOUR_TERMINAL, new Interruption(), "verify", input)
                        .out())
                .contains("\u001B[1;32mPROVED");
        assertThat(Cli.run("verify", input).out()).doesNotContain("\u001B");
        assertThat(StandardStreams.terminal(Map.of("NO_COLOR", "1"))).isEqualTo(Device.PLAIN_TERMINAL);
        assertThat(StandardStreams.terminal(Map.of("TERM", "dumb"))).isEqualTo(Device.FILE);
    }

    @Test
    void aNameCannotSteerTheTerminalOrBreakTheXml() throws Exception {
        Path junit = folder.resolve("r.xml");
        Path station = file(Samples.starter().replace("station: Terminus", "station: \"<b>\\e[2J\""));
        assertThat(Cli.run("verify", station, "--engine", "bmc", "--depth", 0, "--junit", junit)
                        .out())
                .startsWith("<b><U+001B>[2J");
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(junit.toFile());
        assertThat(((Element) xml.getElementsByTagName("testsuite").item(0)).getAttribute("name"))
                .isEqualTo("<b><U+001B>[2J");
    }
}
