package org.railproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.railproof.input.BadInputException;
import org.railproof.model.Property;
import org.railproof.output.Table;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;
import org.railproof.subject.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Check that files are well-formed, and list every breach.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "Any file that verify takes.")
    List<Path> files = new ArrayList<>();

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--list", description = "List the properties, each with its group and statement.")
    boolean list;

    @Override
    ExitStatus run() {
        return files.stream().map(this::check).reduce(ExitStatus.SUCCESS, ExitStatus::and);
    }

    private ExitStatus check(Path file) {
        try {
            Subject subject = input.load(file);
            subject.warnings().forEach(warning -> err().line(Style.WARNING, "warning: " + warning));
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
