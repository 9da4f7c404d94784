package org.railproof.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railproof.exchange.sal.Comparison;
import org.railproof.exchange.sal.Comparison.Result;
import org.railproof.exchange.sal.Comparison.Row;
import org.railproof.exchange.sal.Pairing;
import org.railproof.exchange.sal.SalResults;
import org.railproof.input.Source;
import org.railproof.model.Model;
import org.railproof.output.Markdown;
import org.railproof.output.OutputFile;
import org.railproof.output.Table;
import org.railproof.output.Terminal.Style;
import org.railproof.subject.Subject;
import org.railproof.verify.Cancellation;
import org.railproof.verify.Outcome;
import org.railproof.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        abbreviateSynopsis = true,
        description = "Verify a system, and set the verdicts beside those of SAL.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class CompareCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Any file that verify takes.")
    Path file;

    @Option(
            names = "--sal",
            required = true,
            paramLabel = "RESULTS",
            description = "A log of sal-smc or sal-bmc, or a table with the columns 'assertion' and 'verdict'.")
    Path results;

    @Option(names = "--markdown", paramLabel = "FILE", description = "Write the comparison as a Markdown page too.")
    @Nullable
    Path markdown;

    @Option(
            names = "--remark",
            paramLabel = "TEXT",
            description = "A paragraph for the top of that page. May be repeated.")
    List<String> remarks = new ArrayList<>();

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    PropertyOptions properties = new PropertyOptions();

    @Mixin
    EngineOptions engines = new EngineOptions();

    @Override
    ExitStatus run() {
        Subject subject = input.load(file);
        Model model = subject.model();
        properties.problem(List.of(model)).ifPresent(problem -> {
            throw usageError(problem);
        });
        List<String> selected = properties.names(model);
        Pairing pairing = new Pairing(SalResults.read(Source.read(results)), model, selected);
        List<Path> inputs =
                Stream.concat(subject.sources().stream(), Stream.of(results)).toList();
        Optional<OutputFile> page = Optional.ofNullable(markdown).map(path -> Outputs.claim(path, inputs));
        subject.warnings().forEach(this::warn);
        Comparison comparison = new Comparison(pairing, verify(model, selected).verdicts());
        print(comparison.byName());
        print(comparison.byKind());
        comparison.summary().forEach(sentence -> out().paragraph(Style.PLAIN, "", sentence));
        page.ifPresent(target -> target.write(page(model, comparison)));
        if (comparison.has(Result.DIFFER)) {
            return ExitStatus.FAILURE;
        }
        return comparison.has(Result.UNDECIDED) ? ExitStatus.UNDECIDED : ExitStatus.SUCCESS;
    }

    private Outcome verify(Model model, List<String> selected) {
        Cancellation cancellation = Cancellation.onRequest();
        session().interruption().onRequest(cancellation::cancel);
        try (ProgressLine progress = new ProgressLine(session().err())) {
            return Verifier.verify(
                    model,
                    engines.options().withProperties(selected),
                    engines.limit(cancellation, Duration.ZERO),
                    progress);
        }
    }

    private void print(List<Row> rows) {
        if (!rows.isEmpty()) {
            Table table = new Table(Comparison.HEADINGS);
            rows.forEach(row -> table.add(row.result() == Result.DIFFER ? Style.BAD : Style.PLAIN, row.cells()));
            table.print(out());
            out().blank();
        }
    }

    private String page(Model model, Comparison comparison) {
        Markdown page = new Markdown(model.name() + ": SAL beside Railproof");
        page.paragraph("Written by railproof compare, from " + file + " and " + results + ".");
        remarks.forEach(page::paragraph);
        comparison.summary().forEach(page::paragraph);
        if (!comparison.byKind().isEmpty()) {
            page.heading("By kind")
                    .table(
                            Comparison.HEADINGS,
                            comparison.byKind().stream().map(Row::cells).toList());
        }
        return page.heading("By name")
                .table(
                        Comparison.HEADINGS,
                        comparison.byName().stream().map(Row::cells).toList())
                .toString();
    }
}
