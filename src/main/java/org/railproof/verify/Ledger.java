package org.railproof.verify;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.railproof.evidence.Certificate;
import org.railproof.evidence.Proof;
import org.railproof.model.Model;
import org.railproof.model.Property;
import org.railproof.verify.Standing.Purpose;

/** The standing of every property in one verification, with the checked proofs and the notes. Thread-safe. */
final class Ledger {
    private final Map<String, Standing> standings = new LinkedHashMap<>();
    private final Optional<Standing> bounds;
    private final List<Proof> checkedProofs = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Ledger(Model model, Options options) {
        model.boundsProperty().ifPresent(property -> enter(property, Purpose.BOUNDS));
        bounds = standings.values().stream().findFirst();
        model.properties().stream().filter(options.selection()).forEach(property -> enter(property, Purpose.SELECTED));
        if (options.judgeActivities()) {
            model.activities().forEach(activity -> enter(activity.goal(), Purpose.ACTIVITY));
        }
    }

    private void enter(Property property, Purpose purpose) {
        standings.put(property.name(), new Standing(property, purpose));
    }

    /** Changes the standing of the named property, if it is one that was asked about. */
    synchronized void update(String name, Consumer<Standing> change) {
        Optional.ofNullable(standings.get(name)).ifPresent(change);
    }

    synchronized boolean test(Property property, Predicate<Standing> condition) {
        Standing standing = standings.get(property.name());
        return standing != null && condition.test(standing);
    }

    synchronized List<Property> where(Predicate<Standing> condition) {
        return standings.values().stream()
                .filter(condition)
                .map(Standing::property)
                .toList();
    }

    synchronized boolean any(Predicate<Standing> condition) {
        return standings.values().stream().anyMatch(condition);
    }

    /** Tells the listener how the selected properties stand. */
    void report(Progress progress, String status) {
        Collection<Verdict> verdicts = verdicts(Purpose.SELECTED, "").values();
        long open = verdicts.stream().filter(Verdict.Unknown.class::isInstance).count();
        long violated =
                verdicts.stream().filter(Verdict.Violated.class::isInstance).count();
        progress.update(verdicts.size() - (int) open, (int) violated, verdicts.size(), status);
    }

    synchronized void accept(Proof proof, Verdict.Proved verdict) {
        checkedProofs.add(proof);
        proof.properties().forEach(name -> update(name, standing -> standing.acceptProof(verdict)));
    }

    synchronized void note(String sentence) {
        notes.add(sentence);
    }

    synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    /** The result as it stands. The reason is why the undecided properties are so. */
    synchronized Outcome outcome(String reason, OptionalLong states, String solver, List<String> allNotes) {
        return new Outcome(
                verdicts(Purpose.SELECTED, reason),
                verdicts(Purpose.ACTIVITY, reason),
                new Certificate(proofsCount() ? checkedProofs : List.of()),
                states,
                solver,
                allNotes);
    }

    private synchronized Map<String, Verdict> verdicts(Purpose purpose, String reason) {
        Map<String, Verdict> verdicts = new LinkedHashMap<>();
        Verdict unknown = new Verdict.Unknown(boundsBreach().orElse(reason));
        standings.forEach((name, standing) -> {
            if (standing.purpose() == purpose) {
                boolean counts = proofsCount() || !standing.isProved();
                verdicts.put(name, counts ? standing.verdict().orElse(unknown) : unknown);
            }
        });
        return Collections.unmodifiableMap(verdicts);
    }

    /** A step that would leave a variable's type is disabled, so a proof says too little while one may be wanted. */
    private boolean proofsCount() {
        return bounds.map(Standing::isProved).orElse(true);
    }

    private Optional<String> boundsBreach() {
        return bounds.flatMap(Standing::trace)
                .map(trace -> "a run takes a variable out of its range, and what follows was not explored");
    }
}
