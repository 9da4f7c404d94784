package org.railproof.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = {"Print a completion script for bash and zsh.", "Use it with: source <(railproof completion)"})
final class CompletionCommand extends Subcommand {
    @Override
    ExitStatus run() {
        rawOut().print(AutoComplete.bash("railproof", Commands.parser(session())));
        return ExitStatus.SUCCESS;
    }
}
