package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultsCommandTest {
    private static final Path CIRCUITS = Path.of("src/test/resources/evidence/interlock.circuits");

    @TempDir
    static Path folder;

    private static Path whole;
    private static Cli wholeRun;

    @BeforeAll
    static void runTheCampaignWholeAndInShards() {
        whole = folder.resolve("whole.json");
        wholeRun = campaign("--json", whole);
        for (int index = 1; index <= 3; index++) {
            campaign("--json", shard(index), "--shard", index + "/3");
        }
    }

    /** The explicit engine always finds the same traces. */
    private static Cli campaign(Object... options) {
        return Cli.run(Stream.concat(Stream.of("faults", CIRCUITS, "--engine", "explicit"), Stream.of(options))
                .toArray());
    }

    private static Path shard(int index) {
        return folder.resolve("shard-" + index + ".json");
    }

    private static Map<String, JsonNode> byFault(Path file) {
        Map<String, JsonNode> findings = new LinkedHashMap<>();
        Cli.json(file)
                .path("faults")
                .forEach(each -> findings.put(each.path("fault").asText(), each));
        return findings;
    }

    /** A copy as a run leaves it that is killed after five faults. */
    private static Path cutShort(Path file, String name) throws IOException {
        JsonNode json = Cli.json(file);
        ArrayNode faults = (ArrayNode) json.path("faults");
        while (faults.size() > 5) {
            faults.remove(5);
        }
        return Files.writeString(folder.resolve(name), json.toString());
    }

    @Test
    void listsEachFaultOfEachPartOnce() {
        List<String> names = campaign("--list").out().lines().toList();
        // Eleven contacts and a diode fail in three ways; three relays and an input in two.
        assertThat(names)
                .hasSize(12 * 3 + 4 * 2)
                .doesNotHaveDuplicates()
                .contains("toWest: !toEast cut #2", "feed: n2 n3 diode reversed", "power stuck dropped");
    }

    @Test
    void tellsViolationsFromDeadRelaysAndUndetectedFaults() {
        assertThat(wholeRun.status()).as(wholeRun.err()).isZero();
        assertThat(wholeRun.out())
                .contains("toEast: !toWest bridged -> violates one_way")
                .contains("lamp stuck drawn -> violates lamp_is_true")
                .contains("feed: n2 n3 diode reversed -> dead: relay lamp")
                .contains("power stuck dropped -> dead: relay lamp")
                .contains("Faults that nothing detects:");
        assertThat(byFault(whole)
                        .get("toWest: !toEast bridged #2")
                        .path("effect")
                        .asText())
                .isEqualTo("undetected");
    }

    @Test
    void itsTracesReplay() throws IOException {
        assertThat(Cli.run("replay", CIRCUITS, whole).out()).contains("Confirmed: ");
        String forged = Files.readString(whole).replace("toEast: !toWest bridged", "toEast: !toWest cut");
        Cli replay = Cli.run("replay", CIRCUITS, Files.writeString(folder.resolve("forged.json"), forged));
        assertThat(replay.status()).isEqualTo(1);
        assertThat(replay.out()).contains("with toEast: !toWest cut: the trace for one_way fails at step");
    }

    @Test
    void mergedShardsEqualOneWholeRun() {
        Path merged = folder.resolve("merged.json");
        assertThat(Cli.run("merge", shard(3), shard(1), shard(2), "-o", merged).status())
                .isZero();
        assertThat(merged).hasSameTextualContentAs(whole);
    }

    @Test
    void mergeNoticesMissingRepeatedUnfinishedAndForeignShards() throws IOException {
        Path foreign = folder.resolve("foreign.json");
        campaign("--json", foreign, "--shard", "3/3", "--fault", "lamp *");
        Path merged = folder.resolve("never.json");
        Cli merge = Cli.run("merge", shard(1), shard(1), cutShort(shard(2), "part.json"), foreign, "-o", merged);
        assertThat(merge.status()).isEqualTo(2);
        assertThat(merge.err())
                .contains(
                        "shard 1/3 is given twice",
                        "shard 2/3 is unfinished",
                        "foreign.json: error: this shard is foreign")
                .contains("missing shards of this run: 3/3");
        assertThat(merged).doesNotExist();
    }

    @Test
    void resumesWhereItStoppedAndOverwritesNoUnfinishedWork() throws IOException {
        Path part = cutShort(whole, "resumed.json");
        assertThat(campaign("--json", part).err()).contains("unfinished campaign");
        assertThat(campaign("--json", part, "--resume", "--fault", "lamp *").err())
                .contains("another campaign");
        assertThat(campaign("--json", part, "--resume").out())
                .contains("5 of them tried before")
                .doesNotContain("toEast: east bridged ->");
        assertThat(part).hasSameTextualContentAs(whole);
    }

    @Test
    void anInterruptedCampaignIsUndecided() {
        Interruption interruption = new Interruption();
        interruption.request();
        Cli run = Cli.run(Session.Device.FILE, interruption, "faults", CIRCUITS);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).containsPattern("not tried +44");
    }

    @Test
    void aTerminalShowsAProgressBarAndAFileNone() {
        Cli run = Cli.run(
                Session.Device.PLAIN_TERMINAL, new Interruption(), "faults", CIRCUITS, "--fault", "lamp stuck *");
        assertThat(run.err())
                .contains("[--------------------] 0/2  lamp stuck ", "[##########----------] 1/2  lamp stuck ")
                .endsWith(" \r");
        assertThat(wholeRun.err()).doesNotContain("\r");
    }

    @Test
    void thePortfolioOnSeveralCoresPrintsWhatExplicitSearchDoes() {
        assertThat(Cli.run("faults", CIRCUITS, "--threads", 3).out()).isEqualTo(wholeRun.out());
    }

    @Test
    void aPatternMustMatch() {
        assertThat(campaign("--fault", "lamp stuck drwan").err()).contains("did you mean 'lamp stuck drawn'?");
    }

    @Test
    void mergedShardsOfABatchEqualOneWholeRun() throws IOException {
        Path faulty = Files.writeString(
                folder.resolve("faulty.circuits"), Files.readString(CIRCUITS) + "assert dark = !lamp\n");
        Path missing = folder.resolve("missing.circuits");
        List<Path> parts = List.of(folder.resolve("b0.json"), folder.resolve("b1.json"), folder.resolve("b2.json"));
        List<String> shards = List.of("1/1", "1/2", "2/2");
        for (int i = 0; i < parts.size(); i++) {
            Cli.run(
                    "verify",
                    missing,
                    faulty,
                    CIRCUITS,
                    "--engine",
                    "explicit",
                    "--shard",
                    shards.get(i),
                    "--json",
                    parts.get(i));
        }
        Path merged = folder.resolve("batch.json");
        Cli merge = Cli.run("merge", parts.get(2), parts.get(1), "-o", merged);
        assertThat(merge.status()).isEqualTo(2);
        assertThat(merge.out()).contains("violated", "proved", "bad input");
        assertThat(withoutAudit(merged)).isEqualTo(withoutAudit(parts.get(0)));
        assertThat(Cli.run("replay", faulty, merged).out()).contains("Confirmed: 1 trace.");
        assertThat(Cli.run("merge", parts.get(1), shard(2)).err())
                .contains("foreign", "missing shards of this run: 2/2");
    }

    private static JsonNode withoutAudit(Path file) {
        JsonNode json = Cli.json(file);
        json.path("reports").forEach(report -> ((ObjectNode) report).remove("audit"));
        return json;
    }

    @Test
    @Tag("slow")
    void stenstrupsFaultsBreakWhatTheReferenceSays() throws IOException {
        Path found = folder.resolve("stenstrup.json");
        Cli.run(
                "faults",
                "stations/stenstrup.yaml",
                "--fault",
                "sel10: b03306 reversed",
                "--fault",
                "sel5: *l* cut",
                "--json",
                found);
        Map<String, JsonNode> findings = byFault(found);
        int compared = 0;
        for (String line : Files.readAllLines(Path.of("stations/stenstrup-faults.jsonl"))) {
            JsonNode reference = new ObjectMapper().readTree(line);
            JsonNode finding = findings.get(reference.path("fault").asText());
            if (finding != null) {
                List<String> violated = finding.path("properties").findValuesAsText("name");
                assertThat(violated.contains("alwaysEventuallyIdle"))
                        .isEqualTo(reference.path("oscillates").asBoolean());
                assertThat(violated.stream().filter(name -> !name.equals("alwaysEventuallyIdle")))
                        .containsExactlyInAnyOrderElementsOf(reference
                                .path("violated")
                                .propertyStream()
                                .map(Map.Entry::getKey)
                                .toList());
                compared++;
            }
        }
        assertThat(compared).isEqualTo(3);
        assertThat(findings.get("sel10: b03306 reversed").path("dead").toString())
                .contains("route 6");
    }
}
