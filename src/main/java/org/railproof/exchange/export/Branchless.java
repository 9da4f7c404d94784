package org.railproof.exchange.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/** Rewrites if-then-else into and and or, because z3 4.8 takes time exponential in their number within a definition. */
final class Branchless {
    private final Map<Expr, Expr> done = new HashMap<>();

    /** The same formula. A choice between numbers stays only inside a sum, or where two are compared. */
    Expr of(Expr term) {
        Expr result = done.get(term);
        if (result == null) {
            result = term.args().isEmpty() ? term : rewritten(term);
            done.put(term, result);
        }
        return result;
    }

    private Expr rewritten(Expr term) {
        if (term.op() == Expr.Op.ITE && term.isBool()) {
            return choice(term.arg(0), term.arg(1), term.arg(2));
        }
        List<Expr> choices = term.args().stream()
                .filter(arg -> arg.op() == Expr.Op.ITE && !arg.isBool())
                .toList();
        if (term.isBool() && choices.size() == 1) {
            Expr number = choices.get(0);
            return choice(number.arg(0), with(term, number, number.arg(1)), with(term, number, number.arg(2)));
        }
        return Exprs.apply(term.op(), term.args().stream().map(this::of).toList());
    }

    private Expr choice(Expr condition, Expr then, Expr otherwise) {
        return Exprs.or(Exprs.and(of(condition), of(then)), Exprs.and(Exprs.not(of(condition)), of(otherwise)));
    }

    private static Expr with(Expr term, Expr old, Expr replacement) {
        return Exprs.apply(
                term.op(),
                term.args().stream()
                        .map(arg -> arg.equals(old) ? replacement : arg)
                        .toList());
    }
}
