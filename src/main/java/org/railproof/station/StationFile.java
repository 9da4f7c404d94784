package org.railproof.station;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Limits;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.output.Text;

/**
 * A station file as it was read.
 *
 * @param circuits the circuits files that it names; none if its table is to run on standard circuits
 * @param sources the station file, and its route table if that is a file of its own
 */
public record StationFile(Plan plan, List<Reference> circuits, List<Path> sources, Places places) {

    public StationFile {
        circuits = List.copyOf(circuits);
        sources = List.copyOf(sources);
    }

    /** A file's name as written, and where. */
    public record Reference(String name, Position position) {
        public Source read() {
            return Source.readNamedAt(position, name);
        }
    }

    /** What to do with a route table that allows an accident. */
    public enum UnsafeTable {
        REFUSE,
        /** Its breaches are warnings, so that verification can show the accident. */
        ALLOW
    }

    /** Reads a plan without its circuits, or throws {@link BadInputException}. */
    public static StationFile read(Source source, UnsafeTable unsafe) {
        Diagnostics diagnostics = new Diagnostics();
        StationFile file = read(source, unsafe, diagnostics);
        diagnostics.throwIfErrors();
        return file;
    }

    /** Reads the file and reports every breach of the plan. The result can be trusted only if there was no error. */
    public static StationFile read(Source source, UnsafeTable unsafe, Diagnostics diagnostics) {
        StationFile file = new StationReader(source, diagnostics).read();
        check(file.plan, file.places, unsafe, diagnostics);
        return file;
    }

    /** Reports every breach of a plan at its place. */
    public static void check(Plan plan, Places places, UnsafeTable unsafe, Diagnostics diagnostics) {
        refuseTooMany(plan.sections(), "section", places);
        refuseTooMany(plan.signals(), "signal", places);
        refuseTooMany(plan.routes(), "route", places);
        AtomicInteger allowed = new AtomicInteger();
        PlanCheck.run(plan, breach -> {
            Position position = places.of(breach.place());
            if (breach.severity() == PlanBreach.Severity.WARNING) {
                diagnostics.warning(position, breach.message());
            } else if (breach.severity() == PlanBreach.Severity.UNSAFE && unsafe == UnsafeTable.ALLOW) {
                int count = allowed.incrementAndGet();
                if (count <= Limits.ERRORS) {
                    String more = count == Limits.ERRORS ? "; further such breaches are not listed" : "";
                    diagnostics.warning(position, "unsafe table: " + breach.message() + more);
                }
            } else if (!places.isUnreadable(breach.place())) {
                diagnostics.error(position, breach.message());
            }
        });
    }

    private static void refuseTooMany(List<?> parts, String noun, Places places) {
        if (parts.size() > Limits.PARTS) {
            throw new BadInputException(
                    places.of(Place.Kind.STATION.of("")), "more than the limit of " + Text.count(Limits.PARTS, noun));
        }
    }
}
