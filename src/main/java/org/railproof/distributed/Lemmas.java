package org.railproof.distributed;

import java.util.ArrayList;
import java.util.List;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Terms;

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
