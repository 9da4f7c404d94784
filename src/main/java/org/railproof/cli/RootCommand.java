package org.railproof.cli;

import org.railproof.report.Version;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;

/** The program itself, above its commands. */
@Command(
        name = "railproof",
        mixinStandardHelpOptions = true,
        versionProvider = RootCommand.VersionLine.class,
        synopsisSubcommandLabel = "COMMAND",
        description = "Proves or refutes the safety properties of railway interlockings.",
        footer = {
            "",
            "To begin:  railproof init my-station.yaml",
            "           railproof verify my-station.yaml",
            "For a command's options:  railproof COMMAND --help"
        })
final class RootCommand {
    private final Session session;

    RootCommand(Session session) {
        this.session = session;
    }

    Session session() {
        return session;
    }

    static final class VersionLine implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"railproof " + Version.current()};
        }
    }
}
