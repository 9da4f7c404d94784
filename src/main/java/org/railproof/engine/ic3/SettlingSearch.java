package org.railproof.engine.ic3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.engine.Board;
import org.railproof.engine.Encoder;
import org.railproof.evidence.LoopRelaxation;
import org.railproof.evidence.Proof;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Property;
import org.railproof.model.Rule;
import org.railproof.model.State;
import org.railproof.model.Variable;
import org.railproof.solver.Circuit;
import org.railproof.solver.Solver;
import org.railproof.solver.SolverKind;

/**
 * Looks for a {@link Proof.Settling}, which is far cheaper than an invariant of the loop detector. While the relaxation
 * allows a loop, IC3 shows that one of its rules is never enabled together with the values that the loop leaves alone.
 */
final class SettlingSearch {
    private final Board board;
    private final Property property;
    private final LoopRelaxation relaxation;
    private final Circuit circuit = new Circuit();
    private final Encoder encoder = new Encoder(circuit, leaf -> circuit.input());
    private final Map<String, List<Expr>> facts = new LinkedHashMap<>();

    /** Rules that might keep each other going, and what would hold all the while. */
    private record Suspect(List<Rule> rules, List<Expr> constants) {}

    SettlingSearch(Board board, Property property) {
        this.board = board;
        this.property = property;
        relaxation = new LoopRelaxation(board.model(), (Claim.NoLoop) property.claim());
    }

    /** Submits the proof, unless it meets a suspect that it cannot clear. */
    void run(SolverKind kind) {
        try (Solver loops = kind.open(circuit, board::isStopped);
                Reachability reachability = new Reachability(board, kind)) {
            board.bits().domain().forEach(clause -> encoder.clauses(clause).forEach(loops::add));
            require(relaxation.loop(), loops);
            while (loops.solve()) {
                board.report(property.name() + ", facts about " + facts.size() + " rules");
                if (!board.isOpen(property) || !clear(leastSuspect(loops), reachability, loops)) {
                    return;
                }
            }
            board.submit(new Proof.Settling(property.name(), facts));
        }
    }

    /** After a satisfiable call. The fewer the rules, the more is constant. */
    private Suspect leastSuspect(Solver loops) {
        int[] used = board.model().rules().stream()
                .mapToInt(rule -> literal(relaxation.used(rule)))
                .toArray();
        Suspect suspect;
        int[] inside;
        int[] outside;
        do {
            suspect = read(loops);
            inside = Arrays.stream(used).filter(loops::value).toArray();
            outside = Arrays.stream(used).filter(each -> !loops.value(each)).toArray();
        } while (loops.solveWith(Circuit.notEach(inside), Circuit.notEach(outside)));
        return suspect;
    }

    private Suspect read(Solver loops) {
        State state = board.bits()
                .lift(State.of(board.bits().model(), bit -> loops.value(encoder.literal(bit.now())) ? 1 : 0));
        List<Expr> constants = new ArrayList<>();
        for (Variable variable : board.model().variables()) {
            Expr value = variable.is(state.get(variable));
            if (!loops.value(literal(relaxation.somewhere(Exprs.not(value))))) {
                constants.add(value);
            }
        }
        List<Rule> rules = board.model().rules().stream()
                .filter(rule -> loops.value(literal(relaxation.used(rule))))
                .toList();
        return new Suspect(rules, constants);
    }

    private boolean clear(Suspect suspect, Reachability reachability, Solver loops) {
        if (learnFacts(suspect, reachability, loops)) {
            return true;
        }
        return suspect.rules().stream()
                        .anyMatch(rule -> reachability.ruleOut(relaxation.condition(rule), suspect.constants()))
                && learnFacts(suspect, reachability, loops);
    }

    /** Whether the invariants so far give a fact against the suspect. */
    private boolean learnFacts(Suspect suspect, Reachability reachability, Solver loops) {
        boolean learnt = false;
        for (Rule rule : suspect.rules()) {
            Optional<List<Expr>> conflict = reachability.conflict(relaxation.condition(rule), suspect.constants());
            if (conflict.isPresent()) {
                Expr fact = Exprs.or(conflict.get().stream().map(Exprs::not).toList());
                facts.computeIfAbsent(rule.name(), name -> new ArrayList<>()).add(fact);
                require(Exprs.implies(relaxation.used(rule), relaxation.somewhere(fact)), loops);
                learnt = true;
            }
        }
        return learnt;
    }

    private void require(Expr formula, Solver loops) {
        encoder.clauses(board.bits().lower(formula)).forEach(loops::add);
    }

    private int literal(Expr formula) {
        return encoder.literal(board.bits().lower(formula));
    }
}
