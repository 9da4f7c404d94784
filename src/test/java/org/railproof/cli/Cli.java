package org.railproof.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the real command line, in this process. */
public record Cli(int status, String out, String err) {

    /** Each argument is passed as its text, so paths and numbers need no conversion. */
    public static Cli run(Object... args) {
        return run(Session.Device.FILE, new Interruption(), args);
    }

    static Cli run(Session.Device device, Interruption interruption, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Session session = new Session(
                new Session.Stream(new PrintWriter(out), device),
                new Session.Stream(new PrintWriter(err), device),
                interruption);
        int status =
                Commands.run(session, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }

    /** Reads a JSON report. */
    public static JsonNode json(Path file) {
        try {
            return new ObjectMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
