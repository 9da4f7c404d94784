package org.railproof.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.railproof.output.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has. One that meets bad input or an unwritable file just lets the exception go. */
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 1000,
            description = "Show this help.")
    boolean helpRequested;

    abstract ExitStatus run();

    @Override
    public final Integer call() {
        return run().code();
    }

    final Session session() {
        return ((RootCommand) spec.root().userObject()).session();
    }

    /** For results. */
    final Terminal out() {
        return session().out().terminal();
    }

    /** For all else. */
    final Terminal err() {
        return session().err().terminal();
    }

    /** Standard output without escaping, for the content of a file. */
    final PrintWriter rawOut() {
        return session().out().writer();
    }

    /** The command line after the program's name. */
    final List<String> arguments() {
        return spec.root().commandLine().getParseResult().originalArgs();
    }

    /** To be thrown where options do not fit together. */
    final ParameterException usageError(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    final void warn(Object warning) {
        err().line(Terminal.Style.WARNING, "warning: " + warning);
    }
}
