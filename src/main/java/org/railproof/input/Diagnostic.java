package org.railproof.input;

/** What is wrong or suspect, and where. The message starts in lower case and has no full stop. */
public record Diagnostic(Position position, String message) {
    @Override
    public String toString() {
        return position + ": " + message;
    }
}
