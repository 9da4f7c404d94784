package org.railproof.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.railproof.campaign.Campaign;
import org.railproof.campaign.Fault;
import org.railproof.campaign.Finding;
import org.railproof.campaign.Findings;
import org.railproof.campaign.Journal;
import org.railproof.campaign.Shard;
import org.railproof.campaign.Target;
import org.railproof.input.Suggestions;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;
import org.railproof.report.Story;
import org.railproof.report.TextStory;
import org.railproof.verify.Cancellation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "faults",
        abbreviateSynopsis = true,
        description = "Put each single fault into the circuits in turn, and report what it breaks.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class FaultsCommand extends Subcommand {
    private static final int BAR_WIDTH = 20;

    @Parameters(paramLabel = "FILE", description = "A relay station, or circuits alone.")
    Path file;

    @Mixin
    InputOptions input = new InputOptions();

    @Option(
            names = "--fault",
            paramLabel = "GLOB",
            description = "Only the faults with such a name, as in 'sel2: *' or '* stuck *'. May be repeated.")
    List<String> globs = new ArrayList<>();

    @Option(names = "--list", description = "Only list the faults.")
    boolean list;

    @Option(names = "--json", paramLabel = "FILE", description = "Keep the findings, with all traces, in this file.")
    @Nullable
    Path json;

    @Option(names = "--resume", description = "Go on from the --json file, if it exists.")
    boolean resume;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            converter = ShardOptions.Parser.class,
            description = "Do only the I-th of N parts; 'merge' joins their --json files.")
    Shard shard = Shard.WHOLE;

    @Mixin
    EngineOptions engines = new EngineOptions();

    @Option(
            names = {"-v", "--verbose"},
            description = "Tell the shortest trace of each fault.")
    boolean verbose;

    @Override
    ExitStatus run() {
        if (resume && json == null) {
            throw usageError("--resume needs the --json file to go on from");
        }
        Target target = Target.of(input.load(file));
        List<Fault> faults = select(target.faults());
        if (list) {
            for (int place = shard.index() - 1; place < faults.size(); place += shard.count()) {
                out().line(faults.get(place).name());
            }
            return ExitStatus.SUCCESS;
        }
        Findings findings = Findings.none(target, faults, shard);
        Optional<Journal> journal = Optional.ofNullable(json)
                .map(path -> Outputs.claim(path, target.sound().sources()))
                .map(output -> resume ? Journal.resume(output, findings) : Journal.start(output, findings));
        out().line(
                        Style.HEADING,
                        findings.model() + " (" + target.sound().summary() + "): "
                                + Text.count(findings.expected(), "fault")
                                + (findings.all().isEmpty()
                                        ? ""
                                        : ", " + Text.number(findings.all().size()) + " of them tried before"));
        target.sound().warnings().forEach(this::warn);
        Cancellation cancellation = Cancellation.onRequest();
        session().interruption().onRequest(cancellation::cancel);
        try (ProgressLine line = new ProgressLine(session().err(), Duration.ZERO)) {
            new Campaign(target, engines.options(), cancellation)
                    .run(
                            faults,
                            findings,
                            Optional.ofNullable(engines.timeout),
                            line,
                            new Display(line, findings, journal));
        } finally {
            journal.ifPresent(Journal::save);
        }
        ExitStatus status = FindingsText.conclude(out(), findings);
        out().blank();
        out().line(Style.HEADING, "Assumptions, but for the one fault");
        target.sound().assumptions().forEach(assumption -> out().paragraph(Style.PLAIN, "- ", assumption));
        if (!findings.isComplete() && json != null) {
            err().line("railproof: interrupted; go on with --resume");
        }
        return status;
    }

    private List<Fault> select(List<Fault> faults) {
        List<String> names = faults.stream().map(Fault::name).toList();
        for (String glob : globs) {
            if (names.stream().noneMatch(name -> PropertyOptions.matches(glob, name))) {
                throw usageError("--fault '" + glob + "' matches no fault" + Suggestions.didYouMean(glob, names));
            }
        }
        return faults.stream()
                .filter(fault ->
                        globs.isEmpty() || globs.stream().anyMatch(glob -> PropertyOptions.matches(glob, fault.name())))
                .toList();
    }

    private final class Display implements Campaign.Observer {
        private final ProgressLine line;
        private final int total;
        private final Optional<Journal> journal;

        Display(ProgressLine line, Findings findings, Optional<Journal> journal) {
            this.line = line;
            this.total = findings.expected();
            this.journal = journal;
        }

        @Override
        public void working(Fault fault, int left) {
            int filled = (int) ((long) BAR_WIDTH * (total - left) / total);
            line.show("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + (total - left) + "/" + total
                    + "  " + fault.name());
        }

        @Override
        public void found(Finding finding, Supplier<Optional<Story>> story) {
            line.close();
            out().line(FindingsText.line(finding));
            if (verbose) {
                story.get().ifPresent(told -> new TextStory(out(), told).printFolded(Integer.MAX_VALUE));
            }
            journal.ifPresent(Journal::saveIfDue);
        }
    }
}
