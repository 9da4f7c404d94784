package org.railproof.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds, and the inputs with which it once broke a reader. Each name starts with the right answer. */
class FuzzFindingsTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/fuzz"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isAcceptedOrRefused(Path input, @TempDir Path folder) throws IOException {
        assertThat(FuzzTarget.accepts(Files.readAllBytes(input), folder))
                .isEqualTo(input.getFileName().toString().startsWith("accepted"));
    }
}
