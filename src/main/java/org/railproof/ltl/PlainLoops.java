package org.railproof.ltl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/** Recognises violations that need no monitor: conjunctions of {@code F G p} and {@code G F q} over state formulas. */
final class PlainLoops {
    private PlainLoops() {}

    static Optional<Claim> claim(Formula violation) {
        List<Expr> trapped = new ArrayList<>();
        List<Expr> recurring = new ArrayList<>();
        for (Formula part : Tableau.obligations(violation)) {
            Optional<Expr> settles = underF(part).flatMap(PlainLoops::underG).flatMap(PlainLoops::condition);
            Optional<Expr> recurs = underG(part).flatMap(PlainLoops::underF).flatMap(PlainLoops::condition);
            if (settles.isEmpty() && recurs.isEmpty()) {
                return Optional.empty();
            }
            settles.ifPresent(trapped::add);
            recurs.ifPresent(recurring::add);
        }
        return Optional.of(new Claim.NoLoop(Exprs.and(trapped), recurring));
    }

    private static Optional<Formula> underF(Formula formula) {
        return formula instanceof Formula.Until until && until.meanwhile().equals(Formula.TRUE)
                ? Optional.of(until.goal())
                : Optional.empty();
    }

    private static Optional<Formula> underG(Formula formula) {
        return formula instanceof Formula.Release release && release.trigger().equals(Formula.FALSE)
                ? Optional.of(release.kept())
                : Optional.empty();
    }

    private static Optional<Expr> condition(Formula formula) {
        return formula instanceof Formula.Atom atom ? Optional.of(atom.condition()) : Optional.empty();
    }
}
