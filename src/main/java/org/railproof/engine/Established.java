package org.railproof.engine;

import java.util.List;
import org.railproof.evidence.Proof;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Model;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** The invariants that a proof hands on to later proofs. */
public final class Established {
    private Established() {}

    public static List<Expr> by(Proof proof, Model model) {
        if (proof instanceof Proof.Inductive inductive) {
            return inductive.lemmas();
        }
        if (!(proof instanceof Proof.KInductive)) {
            return List.of();
        }
        return proof.properties().stream()
                .flatMap(name -> model.property(name).stream())
                .filter(property -> property.claim() instanceof Claim.Invariant)
                .flatMap(property -> property.claim().formulas().stream())
                .filter(formula -> Terms.variables(formula).stream().noneMatch(Variable::isInput))
                .toList();
    }
}
