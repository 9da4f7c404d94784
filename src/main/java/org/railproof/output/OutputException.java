package org.railproof.output;

import java.nio.file.Path;

/** A file cannot be written. Whatever was at its path is unchanged. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutputException(Path path, String cause) {
        super("cannot write " + path + ": " + cause);
    }
}
