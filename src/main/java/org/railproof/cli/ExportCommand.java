package org.railproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.railproof.exchange.export.Export;
import org.railproof.exchange.export.ExportException;
import org.railproof.exchange.export.Format;
import org.railproof.input.FileKind;
import org.railproof.model.Model;
import org.railproof.output.OutputFile;
import org.railproof.output.Text;
import org.railproof.subject.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        abbreviateSynopsis = true,
        description = "Write a system and its properties for another model checker.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ExportCommand extends Subcommand {
    private static final int DEFAULT_DEPTH = 10;
    private static final int MOST_DEPTH = 10_000;

    @Parameters(paramLabel = "FILE", description = "Any file that verify takes.")
    Path file;

    @Option(names = "--to", required = true, paramLabel = "FORMAT", description = "One of ${COMPLETION-CANDIDATES}.")
    Format format;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write. AIGER is binary, unless the name ends in .aag.")
    Path output;

    @Option(
            names = "--depth",
            paramLabel = "N",
            converter = EngineOptions.Count.class,
            description = "For smt2: the most steps that the script searches (by default " + DEFAULT_DEPTH + ").")
    @Nullable
    Integer depth;

    @Mixin
    PropertyOptions properties = new PropertyOptions();

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    ExitStatus run() {
        if (depth != null && (format != Format.SMT2 || depth > MOST_DEPTH)) {
            throw usageError("--depth is for smt2 only, and at most " + MOST_DEPTH);
        }
        Subject subject = input.load(file);
        Model model = subject.model();
        properties.problem(List.of(model)).ifPresent(problem -> {
            throw usageError(problem);
        });
        OutputFile target = Outputs.claim(output, subject.sources(), FileKind.AIGER, FileKind.RSL);
        Set<String> chosen = Set.copyOf(properties.names(model));
        try {
            Export export = new Export(
                    model,
                    model.properties().stream()
                            .filter(property -> chosen.contains(property.name()))
                            .toList(),
                    format);
            export.write(target, depth == null ? DEFAULT_DEPTH : depth);
            subject.warnings().forEach(this::warn);
            export.notes().forEach(note -> err().line("note: " + note));
            err().line("Wrote " + output + " with " + Text.count(export.propertyCount(), "property") + ".");
            return ExitStatus.SUCCESS;
        } catch (ExportException unfit) {
            throw usageError(String.valueOf(unfit.getMessage()));
        }
    }
}
