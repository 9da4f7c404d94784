package org.railproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An earlier certificate changes the time, and never a verdict. */
class FromCertificateTest {
    private static final Path STATION = Path.of("stations/stenstrup.yaml");

    @TempDir
    static Path folder;

    private static Path earlier;

    @BeforeAll
    static void proveTheUnchangedStation() {
        earlier = folder.resolve("earlier.cert");
        assertThat(Cli.run("verify", STATION, "--certificate", earlier).status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a new relay; (?m)^steel ia drawn .*; $0\\nrelay repeater drawn = ia; 0",
                "a renamed relay; \\bsel2\\b; second; 0",
                "a contact more; (?m)^relay aGreen dropped = (.*); relay aGreen dropped = ($1) & a12; 0",
                "a fault; (?m)^relay aRed drawn = .*; relay aRed drawn = true; 1"
            })
    void afterAChange(String change, String from, String to, int status) throws IOException {
        String sound = Files.readString(STATION.resolveSibling("stenstrup.circuits"));
        String changed = sound.replaceAll(from, to.replace("\\n", "\n"));
        assertThat(changed).isNotEqualTo(sound);
        Path circuits = Files.writeString(folder.resolve(change + ".circuits"), changed);
        Path proof = folder.resolve(change + ".cert");

        List<String> afresh = verdicts(status, circuits);
        assertThat(verdicts(status, circuits, "--from-certificate", earlier, "--certificate", proof))
                .isEqualTo(afresh);
        assertThat(Cli.run("recheck", STATION, proof, "--circuits", circuits).status())
                .isZero();
    }

    private static List<String> verdicts(int status, Path circuits, Object... options) {
        Path json = folder.resolve("report.json");
        Cli run = Cli.run(
                Stream.concat(Stream.of("verify", STATION, "--circuits", circuits, "--json", json), Stream.of(options))
                        .toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        List<String> verdicts = Cli.json(json)
                .path("properties")
                .valueStream()
                .map(property -> property.get("name").asText() + " "
                        + property.get("verdict").asText())
                .toList();
        assertThat(verdicts).hasSizeGreaterThan(190);
        return verdicts;
    }
}
