package org.railproof.distributed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.railproof.evidence.Checker;
import org.railproof.evidence.Proof;
import org.railproof.input.Source;
import org.railproof.model.Claim;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.verify.EngineChoice;
import org.railproof.verify.Options;
import org.railproof.verify.Outcome;
import org.railproof.verify.Verdict;
import org.railproof.verify.Verifier;

/** What the tests of both distributed systems ask of a model. */
public final class Checks {
    private Checks() {}

    /** A file of {@code stations/} with some flaws built in, which are separated by spaces. */
    public static Source sample(String folder, String name, String flaws) {
        Source source = Source.read(Path.of("stations", folder, name + ".yaml"));
        return new Source(source.path(), source.text() + "\nflaws: [" + flaws.replace(" ", ", ") + "]\n");
    }

    /** A file of {@code stations/} with one piece of its text replaced. */
    public static Source edited(String folder, String file, String from, String to) {
        Source source = Source.read(Path.of("stations", folder, file));
        assertThat(source.text()).contains(from);
        return new Source(source.path(), source.text().replace(from, to));
    }

    /** Explicit search, for the properties with these ids, or for all if none is given. */
    public static Outcome search(Model model, String... ids) {
        List<String> names = model.properties().stream()
                .map(Property::name)
                .filter(name -> ids.length == 0 || List.of(ids).contains(name.split("_")[0]))
                .toList();
        return Verifier.verify(
                model, Options.defaults().withEngine(EngineChoice.EXPLICIT).withProperties(names));
    }

    /** The verdict on the property with this id, such as S1: holds, never, unknown, or the length of a shortest trace. */
    public static String verdict(Outcome outcome, String id) {
        return outcome.verdicts().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(id + "_"))
                .map(entry -> brief(entry.getValue()))
                .findFirst()
                .orElseThrow();
    }

    private static String brief(Verdict verdict) {
        if (verdict instanceof Verdict.Violated violated && violated.shortest()) {
            return Integer.toString(violated.trace().length());
        }
        if (verdict instanceof Verdict.Reachable reachable && reachable.shortest()) {
            return Integer.toString(reachable.trace().length());
        }
        return verdict instanceof Verdict.Proved
                ? "holds"
                : verdict instanceof Verdict.Unreachable ? "never" : "unknown";
    }

    /** Expectations are written as {@code S1=7 C2=holds}. */
    public static void assertVerdicts(Model model, String expectations) {
        List<String> ids = Stream.of(expectations.split(" "))
                .map(each -> each.split("=")[0])
                .toList();
        Outcome outcome = search(model, ids.toArray(String[]::new));
        assertThat(ids.stream().map(id -> id + "=" + verdict(outcome, id))).containsExactly(expectations.split(" "));
    }

    /** The model has so many states, the goal with this id has the verdict, and all else is proved. */
    public static void assertPublished(Model model, long states, String goal, String verdict) {
        Outcome outcome = search(model);
        assertThat(outcome.states()).hasValue(states);
        assertThat(verdict(outcome, goal)).isEqualTo(verdict);
        assertThat(model.properties())
                .filteredOn(property -> !(property.claim() instanceof Claim.Goal))
                .isNotEmpty()
                .allSatisfy(property -> assertThat(outcome.verdicts().get(property.name()))
                        .as(property.name())
                        .isInstanceOf(Verdict.Proved.class));
    }

    /** The candidates alone are a proof of every invariant, with no search. */
    public static void assertCandidatesProveTheInvariants(Model model) {
        List<String> invariants = Stream.concat(model.properties().stream(), model.boundsProperty().stream())
                .filter(property -> property.claim() instanceof Claim.Invariant)
                .map(Property::name)
                .toList();
        Checker checker = new Checker(model);
        checker.check(new Proof.Inductive(model.candidates(), invariants), Checker.Backend.SAT4J);
        assertThat(checker.proved()).containsAll(invariants);
    }
}
