package org.railproof.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.railproof.cli.Cli;
import org.railproof.input.Source;

/** Stations for the tests of pictures. */
public final class Samples {
    public static final Path STENSTRUP = Path.of("stations/stenstrup.yaml");
    public static final Path TRACK_WORK = Path.of("src/test/resources/org/railproof/drawing/trackwork.yaml");
    public static final Path LOOPS = Path.of("src/test/resources/org/railproof/drawing/loops.yaml");

    private Samples() {}

    /** Every relay station that is shipped, and layouts with all kinds of track work. */
    public static List<Path> stations() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("stations"))) {
            Stream<Path> shipped =
                    files.filter(file -> file.toString().endsWith(".yaml")).sorted();
            return Stream.concat(Stream.of(TRACK_WORK, LOOPS), shipped).toList();
        }
    }

    /** OSRD's small_infra as a station. Skips the test if the network is missing. */
    public static Path smallInfra(Path folder) {
        Path network = Path.of("../shared/external/railjson/small_infra.json");
        assumeTrue(Files.exists(network), network + " is missing");
        Path station = folder.resolve("small_infra.yaml");
        assertThat(Cli.run("import", network, "-o", station).status()).isZero();
        return station;
    }

    /** Stenstrup's circuits with the contacts of t02 bridged for route 2: two trains collide on 02 after 45 steps. */
    public static Path collidingCircuits(Path folder) throws IOException {
        String circuits = Source.read(Path.of("stations/stenstrup.circuits")).text();
        return Files.writeString(
                folder.resolve("bridged.circuits"),
                circuits.replaceAll("(?m)^(relay (?:sel2|aGreen) .*?) & t02", "$1"));
    }
}
