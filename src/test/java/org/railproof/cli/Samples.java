package org.railproof.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small inputs for tests of the command line. */
final class Samples {
    /** Two presses draw both relays, which the assertion forbids. */
    static final String VIOLATED = """
            button a
            button b
            relay x dropped = a | x
            relay y dropped = b | y
            assert apart = !(x & y)
            """;

    static final String SOUND = "button a\nrelay x dropped = a | x\n";

    /** Nothing ever draws y. */
    static final String DEAD = SOUND + "relay y dropped = y\n";

    /** Once started, y buzzes for ever. */
    static final String BUZZING = SOUND + "relay y dropped = x & !y\n";

    private Samples() {}

    static Path write(Path folder, String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The station that {@code init} writes. */
    static String starter() {
        try {
            return Files.readString(Path.of("src/main/resources/org/railproof/cli/starter.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
