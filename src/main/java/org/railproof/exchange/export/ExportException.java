package org.railproof.exchange.export;

/** The format cannot hold what was asked for. The message is for the user. */
public final class ExportException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ExportException(String message) {
        super(message);
    }
}
