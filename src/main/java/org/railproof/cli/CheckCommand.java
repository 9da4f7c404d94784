package org.railproof.cli;

import java.nio.file.Path;
import java.util.List;
import org.railproof.input.BadInputException;
import org.railproof.load.LoadOptions;
import org.railproof.load.Loader;
import org.railproof.model.Property;
import org.railproof.output.Table;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;
import org.railproof.subject.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "check", description = "Check that files are well-formed, and list every breach.")
final class CheckCommand extends Subcommand {
    @Mixin
    FileArguments given = new FileArguments();

    @Option(names = "--list", description = "List the properties, each with its group and statement.")
    boolean list;

    @Override
    ExitStatus run() {
        FileArguments.Systems systems = given.systems();
        return systems.files().stream()
                .map(file -> check(file, systems.options()))
                .reduce(ExitStatus.SUCCESS, ExitStatus::and);
    }

    private ExitStatus check(Path file, LoadOptions options) {
        try {
            Subject subject = Loader.load(file, options);
            subject.warnings().forEach(this::warn);
            out().line(file + " is well-formed (" + subject.summary() + "; "
                    + Text.count(subject.model().properties().size(), "property") + ")");
            if (list) {
                Table table = new Table(List.of("Property", "Group", "Statement"));
                for (Property property : subject.model().properties()) {
                    table.add(Style.PLAIN, List.of(property.name(), property.group(), property.statement()));
                }
                table.print(out());
            }
            return ExitStatus.SUCCESS;
        } catch (BadInputException bad) {
            return Failures.report(bad, err());
        }
    }
}
