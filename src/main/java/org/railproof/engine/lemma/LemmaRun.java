package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railproof.bits.BitModel;
import org.railproof.engine.Board;
import org.railproof.engine.lemma.Conjecture.Scope;
import org.railproof.engine.lemma.Conjecture.Status;
import org.railproof.engine.net.Machine;
import org.railproof.engine.net.Marks;
import org.railproof.engine.net.Net;
import org.railproof.engine.sim.Sighting;
import org.railproof.engine.sim.Simulator;
import org.railproof.evidence.Proof;
import org.railproof.evidence.Replayer.Witness;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Property;
import org.railproof.model.Terms;
import org.railproof.model.Trace;

/** One run of the engine: simulate, search in growing slices, and hand in what is settled after each. */
final class LemmaRun {
    private static final long FIRST_SLICE = 20_000;

    private final Board board;
    private final BitModel bits;
    private final Machine machine;
    private final LemmaSearch search;
    private final Ledger ledger;
    private final Counterexamples counterexamples;
    private final Runnable checkpoint;
    private final List<Thesis> theses = new ArrayList<>();
    private final Set<String> activities = new HashSet<>();
    private long slice = FIRST_SLICE;

    LemmaRun(Board board, Simulator simulator, LemmaSearch search) {
        this.board = board;
        checkpoint = board::throwIfStopped;
        bits = board.bits();
        machine = simulator.machine();
        this.search = search;
        ledger = search.ledger();
        counterexamples = new Counterexamples(simulator, bits, search, checkpoint);
    }

    void run() {
        supposeKnowledge();
        List<Property> open = board.openProperties();
        open.stream()
                .filter(property -> property.claim() instanceof Claim.Initially)
                .forEach(this::judgeInitially);
        open.stream().filter(LemmaRun::isSafety).forEach(property -> theses.add(Thesis.of(property, bits, search)));
        List<Witness> witnesses = witnessActivities();
        // Handing them in replays them, which can go on beside the search.
        Aside replay = new Aside("replay witnesses", () -> board.submit(witnesses));
        decide(open);
        replay.await();
    }

    private void decide(List<Property> open) {
        settle();
        for (Property property : open) {
            if (property.claim() instanceof Claim.NoLoop claim && board.isOpen(property)) {
                decideLiveness(property, claim);
            }
        }
    }

    private static boolean isSafety(Property property) {
        return !(property.claim() instanceof Claim.NoLoop || property.claim() instanceof Claim.Initially);
    }

    private void supposeKnowledge() {
        bits.domain().forEach(clause -> search.conjectures().suppose(clause, Scope.STATE).status = Status.PROVED);
        bits.model().candidates().forEach(this::supposeParts);
        board.seeds().stream().map(bits::lower).forEach(this::supposeParts);
    }

    private void supposeParts(Expr candidate) {
        Terms.conjuncts(candidate).forEach(part -> search.conjectures().suppose(part, Scope.STATE));
    }

    private void judgeInitially(Property property) {
        if (board.model().inputs().isEmpty()) {
            Expr formula = bits.lower(property.claim().formulas().get(0));
            if (search.samples().holdsAtStart(new int[] {machine.literal(formula)})) {
                board.submit(new Proof.Inductive(List.of(), List.of(property.name())));
            } else {
                board.submit(property, counterexamples.raw(new Sighting(0, 1)));
            }
        }
    }

    /** Witnesses the activities that simulation has shown, and conjectures that the others are dead. */
    private List<Witness> witnessActivities() {
        List<Map.Entry<Property, Sighting>> seen = new ArrayList<>();
        for (Property goal : board.openActivities()) {
            checkpoint.run();
            activities.add(goal.name());
            int[] cube = machine.net()
                    .conjuncts(
                            machine.literal(bits.lower(goal.claim().formulas().get(0))));
            search.samples()
                    .find(cube)
                    .ifPresentOrElse(
                            sighting -> seen.add(Map.entry(goal, sighting)),
                            () -> theses.add(Thesis.of(goal, bits, search)));
        }
        seen.sort(Comparator.comparingInt(entry -> -entry.getValue().time()));
        return seen.stream()
                .map(entry -> new Witness(entry.getKey(), counterexamples.raw(entry.getValue())))
                .toList();
    }

    private void settle() {
        while (true) {
            boolean finished = search.run(slice, checkpoint);
            handIn();
            if (finished) {
                return;
            }
            board.report(ledger.all().size() + " lemmas tried");
            slice += slice / 2;
        }
    }

    private void handIn() {
        Marks unsettled = ledger.unsettled();
        List<Conjecture> settled = new ArrayList<>();
        List<String> proved = new ArrayList<>();
        List<Thesis> refuted = new ArrayList<>();
        theses.removeIf(thesis -> {
            if (thesis.refutedPart().isPresent()) {
                return refuted.add(thesis);
            }
            boolean holds = thesis.parts().stream().noneMatch(part -> unsettled.contains(part.id));
            if (holds) {
                settled.addAll(thesis.parts());
                proved.add(thesis.property().name());
            }
            return holds;
        });
        submitProof(settled, proved);
        refuted.forEach(this::submitTrace);
    }

    private void submitProof(List<Conjecture> settled, List<String> properties) {
        List<Expr> lemmas = ledger.prove(settled).stream()
                .filter(conjecture -> conjecture.scope == Scope.STATE)
                .map(this::lemma)
                .toList();
        if (!lemmas.isEmpty() || !properties.isEmpty()) {
            board.submit(new Proof.Inductive(lemmas, properties));
        }
    }

    private Expr lemma(Conjecture conjecture) {
        if (conjecture.formula != null) {
            return bits.lift(conjecture.formula);
        }
        return Exprs.or(Arrays.stream(conjecture.cube)
                .mapToObj(literal -> {
                    Expr bit = bits.lift(machine.variable(Net.node(literal)).now());
                    return Net.isNegated(literal) ? bit : Exprs.not(bit);
                })
                .toList());
    }

    private void submitTrace(Thesis thesis) {
        Property property = thesis.property();
        Conjecture part = thesis.refutedPart().orElseThrow();
        Trace raw = counterexamples.raw(Objects.requireNonNull(part.refutation));
        if (activities.contains(property.name())) {
            board.submit(property, raw);
        } else {
            board.submit(property, raw, () -> counterexamples.against(part));
        }
    }

    private void decideLiveness(Property property, Claim.NoLoop claim) {
        board.report("liveness");
        LoopSearch loops = new LoopSearch(board.model(), bits, claim, search, checkpoint);
        do {
            loops.argue(board.invariants());
            for (LoopSearch.Doubt doubt : loops.doubts()) {
                Optional<Trace> lasso = counterexamples.lasso(doubt, claim);
                if (lasso.isPresent()) {
                    board.submit(property, lasso.get());
                    return;
                }
            }
            if (!loops.doubts().isEmpty()) {
                return;
            }
            settle();
        } while (loops.conjectures().stream().anyMatch(fact -> fact.status == Status.WITHDRAWN));
        submitProof(loops.conjectures(), List.of());
        board.submit(new Proof.Settling(property.name(), loops.factsByRule()));
    }
}
