package org.railproof.model;

import java.util.List;
import java.util.stream.Stream;

/** What a property says. A formula that reads inputs must hold for all their values, but for a goal's: for some. */
public sealed interface Claim {

    /** The formulas that the claim is made of. */
    List<Expr> formulas();

    /** Holds in every initial state. */
    record Initially(Expr formula) implements Claim {
        @Override
        public List<Expr> formulas() {
            return List.of(formula);
        }
    }

    /** Holds in every reachable state. */
    record Invariant(Expr formula) implements Claim {
        @Override
        public List<Expr> formulas() {
            return List.of(formula);
        }
    }

    /** Holds across every step from a reachable state. A counterexample includes the offending step. */
    record EveryStep(Expr formula) implements Claim {
        @Override
        public List<Expr> formulas() {
            return List.of(formula);
        }
    }

    /** Should hold in some reachable state. A trace to it is a witness, and no violation. */
    record Goal(Expr formula) implements Claim {
        @Override
        public List<Expr> formulas() {
            return List.of(formula);
        }
    }

    /**
     * Liveness: no reachable loop has {@code trapped} in all its states and each of {@code recurring} in at least one.
     * A run that ends in a deadlock is no loop. The formulas read no inputs.
     */
    record NoLoop(Expr trapped, List<Expr> recurring) implements Claim {
        public NoLoop {
            recurring = List.copyOf(recurring);
        }

        /** {@code G F formula}, without fairness. */
        public static NoLoop alwaysEventually(Expr formula) {
            return new NoLoop(Exprs.not(formula), List.of());
        }

        @Override
        public List<Expr> formulas() {
            return Stream.concat(Stream.of(trapped), recurring.stream()).toList();
        }
    }
}
