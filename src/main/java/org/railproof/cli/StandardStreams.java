package org.railproof.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.railproof.cli.Session.Device;

/** Connects a session to the process's own streams. */
final class StandardStreams {
    private static final boolean WINDOWS = System.getProperty("os.name", "").startsWith("Windows");

    private StandardStreams() {}

    static Session session() {
        return new Session(stream(FileDescriptor.out, 1), stream(FileDescriptor.err, 2), new Interruption());
    }

    private static Session.Stream stream(FileDescriptor descriptor, int number) {
        Charset charset = (WINDOWS && hasConsole())
                ? Objects.requireNonNull(System.console()).charset()
                : UTF_8;
        PrintWriter writer = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), charset)), true);
        return new Session.Stream(writer, isTerminal(number) ? terminal(System.getenv()) : Device.FILE);
    }

    /** What a terminal in this environment may be sent. Old Windows consoles show escape codes as text. */
    static Device terminal(Map<String, String> environment) {
        if (environment.getOrDefault("TERM", "").equals("dumb")) {
            return Device.FILE;
        }
        boolean plain = !environment.getOrDefault("NO_COLOR", "").isEmpty()
                || (WINDOWS && !environment.containsKey("WT_SESSION"));
        return plain ? Device.PLAIN_TERMINAL : Device.COLOUR_TERMINAL;
    }

    /** Java 17 only tells whether input and output are both terminals; Linux tells it for each stream. */
    private static boolean isTerminal(int number) {
        try {
            String device =
                    Files.readSymbolicLink(Path.of("/proc/self/fd/" + number)).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException e) {
            return hasConsole();
        }
    }

    /** From Java 22 there may be a console without a terminal, and a method tells. */
    private static boolean hasConsole() {
        Optional<Console> console = Optional.ofNullable(System.console());
        try {
            return console.isPresent()
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console.get());
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }
}
