package org.railproof.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects errors and warnings, so that the user sees them all at once. Repeats count once. Not thread-safe. */
public final class Diagnostics {
    private final Set<Diagnostic> errors = new LinkedHashSet<>();
    private final Set<Diagnostic> warnings = new LinkedHashSet<>();

    /**
     * Notes an error.
     *
     * @throws BadInputException at the {@link Limits#ERRORS}th, which keeps the refusal of a garbled file quick
     */
    public void error(Position position, String message) {
        errors.add(new Diagnostic(position, message));
        if (errors.size() >= Limits.ERRORS) {
            List<Diagnostic> all = new ArrayList<>(errors());
            all.add(new Diagnostic(Position.of(position.file()), "stopped after " + Limits.ERRORS + " errors"));
            throw new BadInputException(all);
        }
    }

    /** Notes the errors of a refusal. */
    public void error(BadInputException refusal) {
        refusal.diagnostics().forEach(each -> error(each.position(), each.message()));
    }

    /** Notes the errors if this part of the input is refused, so that the other parts are judged too. */
    public void attempt(Runnable part) {
        try {
            part.run();
        } catch (BadInputException refusal) {
            error(refusal);
        }
    }

    public void warning(Position position, String message) {
        warnings.add(new Diagnostic(position, message));
    }

    public boolean hasErrors() {
        return !errors.isEmpty();
    }

    /** By file, in order of first mention, then by line. */
    public List<Diagnostic> errors() {
        return sorted(errors);
    }

    /** By file, in order of first mention, then by line. */
    public List<Diagnostic> warnings() {
        return sorted(warnings);
    }

    public void throwIfErrors() {
        if (hasErrors()) {
            throw new BadInputException(errors());
        }
    }

    private static List<Diagnostic> sorted(Collection<Diagnostic> found) {
        List<Path> files =
                found.stream().map(each -> each.position().file()).distinct().toList();
        return found.stream()
                .sorted(Comparator.<Diagnostic>comparingInt(
                                each -> files.indexOf(each.position().file()))
                        .thenComparingInt(each -> each.position().line()))
                .toList();
    }
}
