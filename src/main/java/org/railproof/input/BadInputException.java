package org.railproof.input;

import java.util.List;
import java.util.stream.Collectors;

/** The user's files cannot be used. The command line prints each diagnostic, and no stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public BadInputException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    public BadInputException(Position position, String message) {
        this(List.of(new Diagnostic(position, message)));
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
