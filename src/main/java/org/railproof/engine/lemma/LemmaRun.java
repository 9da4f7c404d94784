package org.railproof.engine.lemma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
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
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Property;
import org.railproof.model.Terms;
import org.railproof.model.Trace;

/** One run of the engine: simulate, search in growing slices, and hand in what is settled after each. */
final class LemmaRun {
    private static final long FIRST_SLICE = 20_000;
    /** Proofs wait for the end of a slice, since each is checked apart. Faults wait only for this much effort. */
    private static final long SLIVER = 5_000;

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
    private int fallenSeen = -1;

    LemmaRun(Board board, Simulator simulator, LemmaSearch search) {
        this.board = board;
        checkpoint = board::throwIfStopped;
        bits = board.bits();
        machine = simulator.machine();
        this.search = search;
        ledger = search.ledger();
        counterexamples = new Counterexamples(simulator, bits, checkpoint);
    }

    void run(Survey survey) {
        List<Property> open = board.openProperties();
        prepareWithoutSamples(open);
        List<Property> unseen = survey.awaitSamples();
        for (Property property : open) {
            if (property.claim() instanceof Claim.Initially) {
                judgeInitially(property);
            } else if (property.claim() instanceof Claim.Goal) {
                theses.add(Thesis.of(property, bits, search));
            }
        }
        for (Property goal : unseen) {
            activities.add(goal.name());
            theses.add(Thesis.of(goal, bits, search));
        }
        decide(open);
        survey.awaitReplay();
    }

    private void prepareWithoutSamples(List<Property> open) {
        bits.domain().forEach(clause -> search.conjectures().suppose(clause, Scope.STATE).status = Status.PROVED);
        List<Expr> seeds = board.seeds().stream().map(bits::lower).toList();
        (seeds.isEmpty() ? bits.model().candidates() : seeds).forEach(this::supposeParts);
        open.stream().filter(LemmaRun::isUniversal).forEach(property -> theses.add(Thesis.of(property, bits, search)));
        if (!seeds.isEmpty()) {
            // An earlier proof stands on its own. Other guesses would creep into it, and some of them are false.
            board.report("trying the earlier lemmas");
            search.sweep(checkpoint);
            bits.model().candidates().forEach(this::supposeParts);
        }
    }

    private void decide(List<Property> open) {
        settle();
        for (Property property : open) {
            if (property.claim() instanceof Claim.NoLoop claim && board.isOpen(property)) {
                decideLiveness(property, claim);
            }
        }
    }

    private static boolean isUniversal(Property property) {
        return property.claim() instanceof Claim.Invariant || property.claim() instanceof Claim.EveryStep;
    }

    private void supposeParts(Expr candidate) {
        Terms.conjuncts(candidate).forEach(part -> search.conjectures().suppose(part, Scope.STATE));
    }

    private void judgeInitially(Property property) {
        if (board.model().inputs().isEmpty()) {
            Expr formula = bits.lower(property.claim().formulas().get(0));
            if (machine.holdInitially(machine.literal(formula))) {
                board.submit(new Proof.Inductive(List.of(), List.of(property.name())));
            } else {
                board.submit(property, counterexamples.raw(new Sighting(0, 1)));
            }
        }
    }

    private void settle() {
        while (true) {
            boolean finished = false;
            for (long spent = 0; spent < slice && !finished; spent += SLIVER) {
                finished = search.run(SLIVER, checkpoint);
                handInFaults();
            }
            handInProofs();
            if (finished) {
                return;
            }
            board.report(ledger.all().size() + " lemmas tried");
            slice += slice / 2;
        }
    }

    private void handInFaults() {
        if (fallenSeen == search.conjectures().fallen().size()) {
            return;
        }
        fallenSeen = search.conjectures().fallen().size();
        List<Thesis> refuted = new ArrayList<>();
        theses.removeIf(thesis -> thesis.refutedPart().isPresent() && refuted.add(thesis));
        refuted.forEach(this::submitTrace);
    }

    private void handInProofs() {
        Marks unsettled = ledger.unsettled();
        List<Conjecture> settled = new ArrayList<>();
        List<String> proved = new ArrayList<>();
        theses.removeIf(thesis -> {
            boolean holds = thesis.parts().stream()
                    .noneMatch(part -> part.status == Status.WITHDRAWN || unsettled.contains(part.id));
            if (holds) {
                settled.addAll(thesis.parts());
                proved.add(thesis.property().name());
            }
            return holds;
        });
        submitProof(settled, proved);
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
            board.submit(property, raw, counterexamples.shortening(raw, part));
        }
    }

    private void decideLiveness(Property property, Claim.NoLoop claim) {
        board.report("liveness");
        LoopArgument argument = new LoopArgument(board.model(), claim, checkpoint);
        LoopSearch loops = new LoopSearch(argument, bits, search);
        do {
            List<LoopSearch.Doubt> doubts = loops.argue(board.invariants());
            if (!doubts.isEmpty()) {
                doubts.stream()
                        .flatMap(doubt -> counterexamples.lasso(doubt, claim).stream())
                        .findFirst()
                        .ifPresent(lasso -> board.submit(property, lasso));
                return;
            }
            settle();
        } while (loops.conjectures().stream().anyMatch(fact -> fact.status == Status.WITHDRAWN));
        submitProof(loops.conjectures(), List.of());
        board.submit(argument.proof(property.name()));
    }
}
