package org.railproof.verify;

/** An engine's proof or trace failed its check, or two engines contradict each other: a fault of this program. */
public final class UnsoundResultException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnsoundResultException(String message) {
        super(message);
    }

    UnsoundResultException(String message, Throwable cause) {
        super(message + ": " + cause.getMessage(), cause);
    }
}
