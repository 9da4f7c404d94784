package org.railproof.distributed;

import java.util.ArrayList;
import java.util.List;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Terms;
import org.railproof.model.Variable;

/** Offers implications as candidate lemmas, cut into flat clauses so that each is proved or discarded alone. */
public final class Lemmas {
    private final ModelBuilder model;
    private final List<Expr> premises;

    public Lemmas(ModelBuilder model) {
        this(model, List.of());
    }

    private Lemmas(ModelBuilder model, List<Expr> premises) {
        this.model = model;
        this.premises = premises;
    }

    /** As two bounds, which stay two literals wherever a range is order-encoded. */
    public static Expr between(Variable variable, int low, int high) {
        return Exprs.and(Exprs.ge(variable.now(), Exprs.number(low)), Exprs.le(variable.now(), Exprs.number(high)));
    }

    public Lemmas given(Expr... more) {
        List<Expr> all = new ArrayList<>(premises);
        all.addAll(Terms.conjuncts(Exprs.and(more)));
        return new Lemmas(model, all);
    }

    public void then(Expr... conclusions) {
        for (Expr conclusion : conclusions) {
            for (Expr part : Terms.conjuncts(conclusion)) {
                List<Expr> excluded = given(Exprs.not(part)).premises;
                model.candidate(Exprs.or(excluded.stream().map(Exprs::not).toList()));
            }
        }
    }
}
