package org.railproof.certificate;

import org.railproof.input.Position;

/** Stored evidence is well-formed, but speaks of something that the model does not have. So it fails. */
public final class MismatchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MismatchException(Position position, String message) {
        super(position + ": " + message);
    }
}
