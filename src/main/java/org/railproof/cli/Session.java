package org.railproof.cli;

import java.io.PrintWriter;
import org.railproof.output.Terminal;
import org.railproof.output.Terminal.Colour;

/** What one run of the command line talks to: two streams, and the user's Ctrl-C. */
record Session(Stream out, Stream err, Interruption interruption) {

    /** What is at the other end of a stream. */
    enum Device {
        FILE,
        PLAIN_TERMINAL,
        COLOUR_TERMINAL
    }

    /** Standard output or standard error. */
    record Stream(PrintWriter writer, Device device) {
        Terminal terminal() {
            return new Terminal(writer, device == Device.COLOUR_TERMINAL ? Colour.ON : Colour.OFF);
        }
    }
}
