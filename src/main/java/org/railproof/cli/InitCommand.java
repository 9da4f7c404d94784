package org.railproof.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.railproof.output.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a small commented station to start from.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The new file (by default station.yaml).")
    Path file = Path.of("station.yaml");

    @Override
    ExitStatus run() {
        OutputFile.claimNew(file).writeBytes(out -> {
            try (InputStream starter = Objects.requireNonNull(InitCommand.class.getResourceAsStream("starter.yaml"))) {
                starter.transferTo(out);
            }
        });
        err().line("Wrote " + file + ". Next: railproof verify " + file);
        return ExitStatus.SUCCESS;
    }
}
