package org.railproof.engine.ic3;

import java.util.ArrayList;
import java.util.List;
import org.railproof.engine.Board;
import org.railproof.engine.lemma.LoopArgument;
import org.railproof.engine.lemma.LoopArgument.Fact;
import org.railproof.engine.lemma.LoopArgument.Suspect;
import org.railproof.model.Claim;
import org.railproof.model.Exprs;
import org.railproof.model.Property;
import org.railproof.solver.SolverKind;

/**
 * Finds the facts of a {@link LoopArgument}, which is far cheaper than an invariant of the loop detector. IC3 shows that
 * one of a suspect's rules is never enabled together with the values that the loop leaves alone.
 */
final class SettlingSearch {
    private final Board board;
    private final Property property;
    private final LoopArgument argument;

    SettlingSearch(Board board, Property property) {
        this.board = board;
        this.property = property;
        argument = new LoopArgument(board.model(), (Claim.NoLoop) property.claim(), board::throwIfStopped);
    }

    /** Submits the proof, unless it meets a suspect that it cannot clear. */
    void run(SolverKind kind) {
        board.report(property.name() + ", facts about the rules");
        try (Reachability reachability = new Reachability(board, kind)) {
            if (argument.argue(board.invariants(), suspect -> clear(suspect, reachability), 1)) {
                board.submit(argument.proof(property.name()));
            }
        }
    }

    private List<Fact> clear(Suspect suspect, Reachability reachability) {
        if (!board.isOpen(property)) {
            return List.of();
        }
        List<Fact> facts = knownFacts(suspect, reachability);
        boolean learnt = facts.isEmpty()
                && suspect.rules().stream()
                        .anyMatch(rule -> reachability.ruleOut(argument.condition(rule), suspect.constants()));
        return learnt ? knownFacts(suspect, reachability) : facts;
    }

    /** What the invariants so far say against the suspect. */
    private List<Fact> knownFacts(Suspect suspect, Reachability reachability) {
        List<Fact> facts = new ArrayList<>();
        for (int rule : suspect.rules()) {
            reachability
                    .conflict(argument.condition(rule), suspect.constants())
                    .ifPresent(constants -> facts.add(new Fact(
                            rule, Exprs.or(constants.stream().map(Exprs::not).toList()))));
        }
        return facts;
    }
}
