package org.railproof.engine.bmc;

import static org.railproof.solver.Circuit.not;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.engine.Board;
import org.railproof.engine.Engine;
import org.railproof.engine.InitialClaims;
import org.railproof.engine.Target;
import org.railproof.evidence.Proof;
import org.railproof.solver.SolverKind;

/**
 * k-induction over distinct states (Sheeran, Singh and Stålmarck, "Checking safety properties using induction and a
 * SAT-solver", 2000). At each depth it proves the largest set of properties that is inductive together, so a false one
 * never helps another. What is proved, here or by another engine, is assumed from then on.
 *
 * @param depth the largest k
 */
public record KInduction(SolverKind solver, int depth) implements Engine {

    @Override
    public String name() {
        return "kind";
    }

    @Override
    public void run(Board board) {
        InitialClaims.decide(board, solver);
        try (BoundedSearch base = new BoundedSearch(board, solver);
                Unrolling step = new Unrolling(board, solver, Unrolling.Start.ANYWHERE)) {
            Map<String, Integer> heldSoFar = new HashMap<>();
            for (int k = 0; !base.remaining().isEmpty(); k++) {
                board.report("k = " + k);
                Map<Target, Integer> hits = new LinkedHashMap<>();
                base.remaining().stream()
                        .filter(target -> board.isOpen(target.property()))
                        .forEach(target -> hits.put(target, step.hit(target)));
                List<Target> proved = inductiveSubset(step, hits, heldSoFar);
                if (!proved.isEmpty()) {
                    board.submit(new Proof.KInductive(k, Target.names(proved)));
                }
                base.searchStates();
                if (k == depth) {
                    return;
                }
                base.searchSteps();
                hits.forEach((target, hit) -> step.solver.add(not(hypothesis(target, step, heldSoFar)), not(hit)));
                step.extend();
            }
        }
    }

    /** Drops the targets that a run can hit after missing all that are left, until there is none such. */
    private static List<Target> inductiveSubset(
            Unrolling step, Map<Target, Integer> hits, Map<String, Integer> heldSoFar) {
        Map<Target, Integer> left = new LinkedHashMap<>(hits);
        while (!left.isEmpty()) {
            int[] anyHit = left.values().stream().mapToInt(Integer::intValue).toArray();
            int[] hypotheses = left.keySet().stream()
                    .mapToInt(target -> hypothesis(target, step, heldSoFar))
                    .toArray();
            if (!step.solver.solveWith(anyHit, hypotheses)) {
                break;
            }
            if (!step.forbidRepetition()) {
                left.values().removeIf(step.solver::value);
            }
        }
        return List.copyOf(left.keySet());
    }

    /** The literal to assume that the target is missed at all times before the last. */
    private static int hypothesis(Target target, Unrolling step, Map<String, Integer> heldSoFar) {
        return heldSoFar.computeIfAbsent(target.property().name(), name -> step.circuit.input());
    }
}
