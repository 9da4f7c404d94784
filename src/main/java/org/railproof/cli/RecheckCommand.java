package org.railproof.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.railproof.certificate.CertificateReader;
import org.railproof.certificate.MismatchException;
import org.railproof.certificate.Recheck;
import org.railproof.certificate.SmtTranscript;
import org.railproof.certificate.StoredCertificate;
import org.railproof.evidence.Checker;
import org.railproof.input.Position;
import org.railproof.model.Model;
import org.railproof.output.Terminal.Style;
import org.railproof.output.Text;
import org.railproof.subject.Subject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "recheck", description = "Check, without any search, that a certificate is a proof for this input.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RecheckCommand extends Subcommand {
    private static final int MOST_LISTED = 10;

    @Parameters(index = "0", paramLabel = "FILE", description = "Any file that verify takes.")
    Path file;

    @Parameters(index = "1", paramLabel = "CERTIFICATE", description = "As written by verify --certificate.")
    Path certificate;

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--solver", paramLabel = "SOLVER", description = "z3, the default, or sat4j.")
    Checker.Backend solver = Checker.Backend.Z3;

    @Option(names = "--smtlib", paramLabel = "FILE", description = "Also write the obligations as an SMT-LIB script.")
    @Nullable
    Path smtlib;

    @Option(names = "--complete", description = "Exit with status 3 if the certificate omits a property.")
    boolean complete;

    @Option(
            names = {"-v", "--verbose"},
            description = "List every property that is covered, and every one that is not.")
    boolean verbose;

    @Override
    ExitStatus run() {
        Subject subject = input.load(file);
        StoredCertificate stored;
        try {
            stored = CertificateReader.read(certificate, subject.model());
        } catch (MismatchException mismatch) {
            return fail(String.valueOf(mismatch.getMessage()));
        }
        Recheck result = smtlib == null
                ? check(stored, subject.model(), new Checker(subject.model()))
                : checkAndWrite(stored, subject, smtlib);
        return result.failure().map(failure -> fail(failure.toString())).orElseGet(() -> present(subject, result));
    }

    private Recheck check(StoredCertificate stored, Model model, Checker checker) {
        return Recheck.of(Position.of(certificate), stored, model, checker, solver);
    }

    private Recheck checkAndWrite(StoredCertificate stored, Subject subject, Path script) {
        List<Path> inputs = new ArrayList<>(subject.sources());
        inputs.add(certificate);
        List<Recheck> result = new ArrayList<>();
        Model model = subject.model();
        Outputs.claim(script, inputs)
                .writeText(writer -> result.add(check(stored, model, new Checker(model, new SmtTranscript(writer)))));
        out().line("Wrote the obligations to " + script + ".");
        if (stored.listsStates()) {
            out().line(Style.WARNING, "A list of states is checked by running the rules, so the script leaves it out.");
        }
        return result.get(0);
    }

    private ExitStatus fail(String cause) {
        out().line(Style.BAD, "The certificate fails for " + file + ".");
        out().line(cause);
        return ExitStatus.FAILURE;
    }

    private ExitStatus present(Subject subject, Recheck result) {
        int total = result.proved().size() + result.uncovered().size();
        boolean partial = !result.uncovered().isEmpty();
        out().line(
                        partial ? Style.WARNING : Style.GOOD,
                        "The certificate holds for " + subject.model().name() + ": it proves "
                                + Text.number(result.proved().size()) + " of " + Text.count(total, "property") + ".");
        out().paragraph(Style.PLAIN, "Checked by: ", String.join("; ", result.means()));
        if (verbose) {
            list(Style.PLAIN, "Proved: ", result.proved());
        }
        list(Style.WARNING, "Not covered: ", result.uncovered());
        list(Style.WARNING, "Shown to be unreachable: ", result.unreachable());
        out().blank();
        out().line(Style.HEADING, "Assumptions");
        subject.assumptions().forEach(assumption -> out().paragraph(Style.PLAIN, "- ", assumption));
        return partial && complete ? ExitStatus.UNDECIDED : ExitStatus.SUCCESS;
    }

    private void list(Style style, String label, List<String> names) {
        if (!names.isEmpty()) {
            out().paragraph(style, label, Text.some(names, verbose ? names.size() : MOST_LISTED));
        }
    }
}
