package org.railproof.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.input.Suggestions;
import org.railproof.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line and runs its command. */
final class Commands {
    private static final Map<String, Class<? extends Subcommand>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("init", InitCommand.class);
        ALL.put("verify", VerifyCommand.class);
        ALL.put("check", CheckCommand.class);
        ALL.put("draw", DrawCommand.class);
        ALL.put("import", ImportCommand.class);
        ALL.put("routes", RoutesCommand.class);
        ALL.put("wire", WireCommand.class);
        ALL.put("generate", GenerateCommand.class);
        ALL.put("recheck", RecheckCommand.class);
        ALL.put("replay", ReplayCommand.class);
        ALL.put("faults", FaultsCommand.class);
        ALL.put("merge", MergeCommand.class);
        ALL.put("export", ExportCommand.class);
        ALL.put("compare", CompareCommand.class);
        ALL.put("benchmark", BenchmarkCommand.class);
        ALL.put("completion", CompletionCommand.class);
    }

    private Commands() {}

    /** Returns the exit status, and throws nothing. */
    static int run(Session session, String... args) {
        Terminal err = session.err().terminal();
        try {
            int status = parser(session, args).execute(args);
            if (session.out().writer().checkError()) {
                err.line("railproof: cannot write to standard output");
                return status == ExitStatus.SUCCESS.code() ? ExitStatus.BAD_INPUT.code() : status;
            }
            return status;
        } catch (RuntimeException | Error failure) {
            return Failures.report(failure, err).code();
        } finally {
            session.err().writer().flush();
        }
    }

    /** A parser of every command. */
    static CommandLine parser(Session session) {
        return parser(session, new String[0]);
    }

    private static CommandLine parser(Session session, String[] args) {
        CommandLine parser = new CommandLine(new RootCommand(session));
        // Reflection on a command takes time, so only the one that is named is added.
        boolean named = args.length > 0 && ALL.containsKey(args[0]);
        ALL.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                parser.addSubcommand(name, command);
            }
        });
        if (!named) {
            parser.addSubcommand(new CommandLine.HelpCommand());
        }
        Map<String, String> statuses = new LinkedHashMap<>();
        for (ExitStatus status : ExitStatus.values()) {
            statuses.put(Integer.toString(status.code()), status.meaning());
        }
        parser.getCommandSpec()
                .usageMessage()
                .exitCodeListHeading("%nExit status:%n")
                .exitCodeList(statuses);
        parser.getSubcommands()
                .values()
                .forEach(each -> each.getCommandSpec().usageMessage().sortOptions(false));
        Terminal err = session.err().terminal();
        Ansi ansi = session.out().device() == Session.Device.COLOUR_TERMINAL ? Ansi.ON : Ansi.OFF;
        return parser.setOut(session.out().writer())
                .setErr(session.err().writer())
                .setColorScheme(CommandLine.Help.defaultColorScheme(ansi))
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(28)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(Path.class, Commands::path)
                .setParameterExceptionHandler((problem, given) -> misuse(problem, err))
                .setExecutionExceptionHandler((failure, command, parsed) ->
                        Failures.report(failure, err).code());
    }

    private static Path path(String text) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(Failures.unusable(text));
        }
    }

    private static int misuse(ParameterException problem, Terminal err) {
        CommandLine command = problem.getCommandLine();
        String message = String.valueOf(problem.getMessage());
        if (problem instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                List<String> options =
                        List.copyOf(command.getCommandSpec().optionsMap().keySet());
                message = "unknown option '" + word + "'" + Suggestions.didYouMean(word, options);
            } else if (command.getParent() == null) {
                message = "unknown command '" + word + "'" + Suggestions.didYouMean(word, ALL.keySet());
            }
        } else if (command.getParent() == null) {
            command.usage(command.getErr());
            return ExitStatus.BAD_INPUT.code();
        }
        err.line(Terminal.Style.BAD, "railproof: " + message);
        err.line("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT.code();
    }
}
