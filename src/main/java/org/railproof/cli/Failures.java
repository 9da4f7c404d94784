package org.railproof.cli;

import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.railproof.evidence.EvidenceException;
import org.railproof.input.BadInputException;
import org.railproof.output.OutputException;
import org.railproof.output.Terminal;
import org.railproof.output.Terminal.Style;
import org.railproof.verify.UnsoundResultException;

/** Turns whatever was thrown into a message and an exit status. */
final class Failures {
    private Failures() {}

    static ExitStatus report(Throwable failure, Terminal err) {
        if (failure instanceof BadInputException bad) {
            bad.diagnostics().forEach(each -> err.line(each.position() + ": error: " + each.message()));
            return ExitStatus.BAD_INPUT;
        }
        if (failure instanceof OutputException) {
            return say(err, String.valueOf(failure.getMessage()), ExitStatus.BAD_INPUT);
        }
        if (failure instanceof InvalidPathException path) {
            return say(err, unusable(path.getInput()), ExitStatus.BAD_INPUT);
        }
        if (failure instanceof CancellationException) {
            return say(err, "interrupted", ExitStatus.UNDECIDED);
        }
        if (isOutOfMemory(failure)) {
            return say(
                    err,
                    "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; allow more with, for example, RAILPROOF_OPTS=-Xmx8g",
                    ExitStatus.UNDECIDED);
        }
        return internal(failure, err);
    }

    /** Why the system refuses this as a path. */
    static String unusable(String path) {
        // Only Windows forbids wildcards, and its Java has expanded those that match.
        if (path.contains("*")) {
            return "no file matches '" + path + "'";
        }
        if (path.contains("?")) {
            return "no file matches '" + path + "'; Windows turns a letter outside its code page into '?'";
        }
        String advice = path.contains("\uFFFD")
                ? "; letters beyond ASCII need the launcher or a UTF-8 locale, such as LC_ALL=C.UTF-8"
                : "";
        return "'" + path + "' cannot be a file's name here" + advice;
    }

    private static ExitStatus internal(Throwable failure, Terminal err) {
        String cause = (failure instanceof EvidenceException || failure instanceof UnsoundResultException)
                ? "evidence failed its check, so no verdict is given: " + failure.getMessage()
                : failure.toString();
        say(err, "internal error: " + cause, ExitStatus.INTERNAL_ERROR);
        if (System.getenv("RAILPROOF_DEBUG") == null) {
            err.line("This is a fault in Railproof. To report it, run again with RAILPROOF_DEBUG=1.");
        } else {
            for (Throwable each = failure; each != null; each = each.getCause()) {
                err.line(each.toString());
                Arrays.stream(each.getStackTrace()).limit(40).forEach(frame -> err.line("    at " + frame));
            }
        }
        return ExitStatus.INTERNAL_ERROR;
    }

    private static boolean isOutOfMemory(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof OutOfMemoryError || (cause != null && isOutOfMemory(cause));
    }

    private static ExitStatus say(Terminal err, String message, ExitStatus status) {
        err.line(Style.BAD, "railproof: " + message);
        return status;
    }
}
