package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railproof.model.Expr;
import org.railproof.model.Terms;

/** Finds the terms that must get a name, for an expression's text to stay linear in the size of its graph. */
final class SharedTerms {
    private SharedTerms() {}

    /** The terms that are used twice and have more than {@code longest} symbols, each after those that it uses. */
    static List<Expr> of(Expr root, int longest) {
        List<Expr> terms = Terms.bottomUp(List.of(root));
        Map<Expr, Integer> uses = new HashMap<>();
        terms.forEach(term -> term.args().forEach(arg -> uses.merge(arg, 1, Integer::sum)));
        Map<Expr, Long> sizes = new HashMap<>();
        List<Expr> shared = new ArrayList<>();
        for (Expr term : terms) {
            long size = 1
                    + term.args().stream()
                            .mapToLong(arg -> sizes.getOrDefault(arg, 1L))
                            .sum();
            if (size > longest && uses.getOrDefault(term, 0) > 1) {
                shared.add(term);
            } else {
                sizes.put(term, size);
            }
        }
        return shared;
    }
}
