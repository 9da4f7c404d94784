package org.railproof.evidence;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.railproof.model.Expr;

/**
 * Decides implications under fixed assumptions: by unit propagation where that is enough, and else by a solver, which
 * is started only then. Not thread-safe.
 */
final class Prover implements AutoCloseable {
    private final Provers shared;
    private final List<Clause> assumptions;
    private final Gates gates = new Gates();
    private final Encoder encoder = new Encoder(gates);
    private final Propagator propagator = new Propagator(gates);
    private final BitSet givenToSolver = new BitSet();
    private final List<int[]> notYetGivenToSolver = new ArrayList<>();
    private int assumedByPropagator;
    private @Nullable SatSolver solver;

    Prover(Provers shared, List<Clause> assumptions) {
        this.shared = shared;
        this.assumptions = assumptions;
    }

    /**
     * Confirms that the premise implies each conclusion.
     *
     * @param place completes "fails ...": "in an initial state"
     * @throws EvidenceException with the first conclusion that does not follow
     */
    void require(Expr premise, List<Clause> conclusions, String place) {
        log(premise, conclusions, place);
        firstUnproved(premise, conclusions).ifPresent(failed -> {
            throw failed.origin().failure(place);
        });
    }

    /** Like {@link #require}, for an obligation that is only a short cut. */
    boolean attempt(Expr premise, List<Clause> conclusions, String place) {
        boolean proved = firstUnproved(premise, conclusions).isEmpty();
        if (proved) {
            log(premise, conclusions, place);
        }
        return proved;
    }

    /**
     * Proves formulas one by one from the assumptions, and assumes each from then on, until one does not follow. Many
     * small steps, the easy ones first, take far less than the one large obligation that they lead up to.
     */
    void learn(List<Expr> formulas) {
        loadPropagator();
        List<Integer> open =
                new ArrayList<>(formulas.stream().map(encoder::literal).toList());
        while (open.removeIf(this::learnByPropagation)) {
            shared.stopIfCancelled();
        }
        for (int literal : open) {
            if (!learnByPropagation(literal)) {
                if (!solverProves(Gates.TRUE, new int[] {literal})) {
                    return;
                }
                keep(literal);
            }
        }
    }

    private boolean learnByPropagation(int literal) {
        boolean follows = propagator.implies(new int[] {literal});
        if (follows) {
            keep(literal);
        }
        return follows;
    }

    private void keep(int literal) {
        propagator.assume(literal);
        notYetGivenToSolver.add(new int[] {literal});
    }

    private void loadPropagator() {
        while (assumedByPropagator < assumptions.size()) {
            shared.stopIfCancelled();
            int[] clause =
                    encoder.literals(assumptions.get(assumedByPropagator++).literals());
            propagator.assume(clause);
            notYetGivenToSolver.add(clause);
        }
    }

    private void log(Expr premise, List<Clause> conclusions, String place) {
        if (!conclusions.isEmpty()) {
            shared.transcript()
                    .ifPresent(log -> log.obligation(
                            place,
                            premise,
                            conclusions.stream().map(Clause::formula).toList()));
        }
    }

    private Optional<Clause> firstUnproved(Expr premise, List<Clause> conclusions) {
        if (conclusions.isEmpty()) {
            return Optional.empty();
        }
        loadPropagator();
        int given = encoder.literal(premise);
        propagator.push();
        try {
            propagator.assume(given);
            for (Clause conclusion : conclusions) {
                shared.stopIfCancelled();
                int[] clause = encoder.literals(conclusion.literals());
                if (!propagator.implies(clause) && !solverProves(given, clause)) {
                    return Optional.of(conclusion);
                }
            }
            return Optional.empty();
        } finally {
            propagator.pop();
        }
    }

    private boolean solverProves(int premise, int[] clause) {
        SatSolver sat = solver();
        int[] counterexample = new int[clause.length + 1];
        counterexample[0] = premise;
        System.arraycopy(Gates.negated(clause), 0, counterexample, 1, clause.length);
        define(sat, counterexample);
        shared.stopIfCancelled();
        return sat.refutes(counterexample);
    }

    private SatSolver solver() {
        if (solver == null) {
            solver = shared.startSolver();
        }
        for (int[] clause : notYetGivenToSolver) {
            shared.stopIfCancelled();
            define(solver, clause);
            solver.add(clause);
        }
        notYetGivenToSolver.clear();
        return solver;
    }

    private void define(SatSolver sat, int[] literals) {
        for (int literal : literals) {
            gates.define(literal, this::isNewToSolver, sat::add);
        }
    }

    private boolean isNewToSolver(int node) {
        boolean isNew = !givenToSolver.get(node);
        givenToSolver.set(node);
        return isNew;
    }

    @Override
    public void close() {
        if (solver != null) {
            shared.endSolver(solver);
        }
    }
}
