package org.railproof.importer;

import java.util.List;
import org.railproof.design.TableTooLarge;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.FileKind;
import org.railproof.input.Limits;
import org.railproof.input.Source;
import org.railproof.output.Text;
import org.railproof.station.Plan;
import org.railproof.station.PlanBreach;
import org.railproof.station.PlanCheck;

/**
 * A plan made from another tool's file, with a full account of how.
 *
 * @param read what the file holds
 * @param derived what the plan has that the file does not say
 * @param dropped what the file says that the plan does not have
 * @param warnings what is suspect or unsafe in the plan
 */
public record Imported(
        Plan plan, List<String> read, List<String> derived, List<String> dropped, List<String> warnings) {

    /** Tells the format from the content. Throws {@link BadInputException} if no well-formed layout results. */
    public static Imported from(Source source) {
        Account account = new Account();
        Plan plan = plan(source, account);
        if (Math.max(
                        plan.sections().size(),
                        Math.max(plan.signals().size(), plan.routes().size()))
                > Limits.PARTS) {
            throw new BadInputException(
                    source.position(),
                    "more than the limit of " + Text.count(Limits.PARTS, "section") + ", signals or routes");
        }
        Diagnostics diagnostics = new Diagnostics();
        List<PlanBreach> breaches = PlanCheck.breaches(plan);
        breaches.stream()
                .filter(breach -> breach.severity() == PlanBreach.Severity.ERROR)
                .forEach(breach -> diagnostics.error(source.position(), breach.message()));
        diagnostics.throwIfErrors();
        List<String> warnings = breaches.stream()
                .map(breach ->
                        (breach.severity() == PlanBreach.Severity.UNSAFE ? "unsafe table: " : "") + breach.message())
                .toList();
        return new Imported(plan, account.read.lines(), account.derived.lines(), account.dropped.lines(), warnings);
    }

    private static Plan plan(Source source, Account account) {
        String text = source.text().stripLeading();
        try {
            if (text.startsWith("<")) {
                return RobustRailsImport.plan(RobustRails.read(source), account);
            }
            if (text.startsWith("{")) {
                return RailJsonImport.plan(RailJsonReader.read(source), account);
            }
        } catch (TableTooLarge tooLarge) {
            throw tooLarge.at(source.position());
        }
        FileKind.refuseOthers(source, "network to import", FileKind.XML, FileKind.RAILJSON);
        throw new BadInputException(source.position(), "this is neither RobustRailS XML nor RailJSON");
    }
}
