package org.railproof.distributed;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railproof.cli.Cli;

class VerifyDistributedTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"control-boxes/f27-m3", "two-phase/mini"})
    void aPublishedInstanceIsProvedAndItsCertificateHolds(String name) {
        assertProvedWithWitness(name);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "control-boxes/line-20-m3",
                "two-phase/branch-4",
                "two-phase/stations-10",
                "two-phase/stations-20"
            })
    void whatThePapersLeftOpenIsProved(String name) {
        assertProvedWithWitness(name);
    }

    private void assertProvedWithWitness(String name) {
        String file = "stations/" + name + ".yaml";
        Path report = folder.resolve("report.json");
        Path certificate = folder.resolve("certificate");
        Cli run = Cli.run("verify", file, "--json", report, "--certificate", certificate);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        for (JsonNode property : Cli.json(report).get("properties")) {
            boolean goal = property.get("name").asText().endsWith("all_trains_arrive");
            assertThat(property.get("verdict").asText()).isEqualTo(goal ? "reachable" : "proved");
        }
        assertThat(run.out()).contains("All trains have arrived.");
        assertThat(Cli.run("recheck", file, certificate).status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            control-boxes | f4-m3 | box_ignores_owner   | S1_* | asks box sb1 for the reservation of | Trains t1 and t2 are both on s
            two-phase     | mini  | point_does_not_move | P7_* | train 1 requests its route          | Train 1 is on point t13, which lies at plus
            """)
    void aFlawIsToldInTheWordsOfTheSystem(
            String system, String name, String flaw, String property, String step, String account) throws IOException {
        Files.copy(Path.of("stations", "two-phase", "mini.xml"), folder.resolve("mini.xml"));
        Path file = Files.writeString(
                folder.resolve("flawed.yaml"), Checks.sample(system, name, flaw).text());
        Cli run = Cli.run("verify", file, "--property", property);
        assertThat(run.status()).isEqualTo(1);
        assertThat((run.out() + run.err()).replaceAll("\\s+", " ")).contains(step, account, "it has the flaw " + flaw);
    }

    @Test
    void trainsThatBlockEachOtherAreSafeButNeverArrive() {
        Path report = folder.resolve("report.json");
        Cli.run("verify", "stations/control-boxes/f4-m3.yaml", "--json", report);
        assertThat(Cli.json(report).get("properties").findValuesAsText("verdict"))
                .containsOnly("proved", "unreachable")
                .containsOnlyOnce("unreachable");
    }
}
