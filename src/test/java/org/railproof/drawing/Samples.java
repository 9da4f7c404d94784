package org.railproof.drawing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

    /** Stenstrup's circuits with the contacts of t02 bridged for route 2: two trains collide on 02 after 45 steps. */
    public static Path collidingCircuits(Path folder) throws IOException {
        String circuits = Source.read(Path.of("stations/stenstrup.circuits")).text();
        return Files.writeString(
                folder.resolve("bridged.circuits"),
                circuits.replaceAll("(?m)^(relay (?:sel2|aGreen) .*?) & t02", "$1"));
    }
}
