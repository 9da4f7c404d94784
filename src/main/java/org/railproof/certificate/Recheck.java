package org.railproof.certificate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railproof.evidence.Checker;
import org.railproof.evidence.EvidenceException;
import org.railproof.input.Diagnostic;
import org.railproof.input.Position;
import org.railproof.model.Claim;
import org.railproof.model.Model;
import org.railproof.model.Property;

/**
 * What a stored certificate shows about a model.
 *
 * @param failure why it is no proof; it then proves nothing
 * @param proved the model's properties that it proves
 * @param unreachable the goals and activities that it shows no run to reach
 * @param uncovered the model's other properties, but for goals, which traces show
 * @param means what confirmed its proofs
 */
public record Recheck(
        Optional<Diagnostic> failure,
        List<String> proved,
        List<String> unreachable,
        List<String> uncovered,
        Set<String> means) {

    /** Checks each proof in turn, with a checker that has seen none yet. */
    public static Recheck of(
            Position file, StoredCertificate stored, Model model, Checker checker, Checker.Backend backend) {
        Set<String> means = new LinkedHashSet<>();
        for (StoredCertificate.Entry entry : stored.entries()) {
            try {
                means.add(checker.check(entry.proof(), backend));
            } catch (EvidenceException failure) {
                return failed(failure.formula().map(entry.formulas()::get).orElse(entry.position()), failure.summary());
            }
        }
        Set<String> shown = checker.proved();
        if (shown.isEmpty()) {
            boolean claims = stored.entries().stream()
                    .anyMatch(entry -> !entry.proof().properties().isEmpty());
            return failed(
                    file, claims ? "it does not prove that variables stay within their types" : "it proves nothing");
        }
        List<String> proved = new ArrayList<>();
        List<String> uncovered = new ArrayList<>();
        for (Property property : model.properties()) {
            if (!(property.claim() instanceof Claim.Goal)) {
                (shown.contains(property.name()) ? proved : uncovered).add(property.name());
            }
        }
        // A certificate for another version of the input must not pass because it is silent on a new property.
        for (String name : uncovered) {
            if (!stored.omitted().contains(name)) {
                return failed(file, "it neither proves the property " + name + ", nor says that it omits it");
            }
        }
        List<String> unreachable = shown.stream()
                .filter(name -> model.property(name).orElseThrow().claim() instanceof Claim.Goal)
                .toList();
        return new Recheck(Optional.empty(), proved, unreachable, uncovered, means);
    }

    private static Recheck failed(Position position, String cause) {
        return new Recheck(Optional.of(new Diagnostic(position, cause)), List.of(), List.of(), List.of(), Set.of());
    }
}
