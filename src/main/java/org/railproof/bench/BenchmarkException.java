package org.railproof.bench;

/** The benchmark cannot go on. The message is for the user. */
public final class BenchmarkException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BenchmarkException(String message) {
        super(message);
    }
}
