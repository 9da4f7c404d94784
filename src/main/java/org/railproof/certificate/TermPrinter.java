package org.railproof.certificate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.model.Expr;

/** Prints expressions so that the text stays linear and shallow: a shared or deep term is defined once, by name. */
final class TermPrinter {
    private static final int DEEPEST = 12;

    private final Syntax syntax;
    private final Set<Expr> seen = new HashSet<>();
    private final Set<Expr> shared = new HashSet<>();
    private final Map<Expr, String> names = new HashMap<>();

    /** A notation. */
    interface Syntax {
        /** The term, given the text of its arguments. */
        String spell(Expr term, List<String> args);

        /** Writes a definition out, and returns its name. */
        String define(int number, Expr term, String text);
    }

    TermPrinter(Syntax syntax) {
        this.syntax = syntax;
    }

    /** Notes what these expressions share with each other and with earlier ones, before they are printed. */
    void expect(Collection<Expr> roots) {
        for (Expr term : roots) {
            if (term.op() == Expr.Op.NOT) {
                expect(term.args());
            } else if (!isShort(term)) {
                if (seen.add(term)) {
                    expect(term.args());
                } else {
                    shared.add(term);
                }
            }
        }
    }

    /** A leaf, or an atom such as {@code count <= 1}, reads better than a name. */
    private static boolean isShort(Expr term) {
        return term.args().size() <= 2
                && term.args().stream().allMatch(arg -> arg.args().isEmpty());
    }

    /** The expression's text. The definitions that it needs are written first. */
    String text(Expr root) {
        return text(root, 0);
    }

    private String text(Expr term, int depth) {
        String name = names.get(term);
        if (name != null) {
            return name;
        }
        boolean named = shared.contains(term) || (depth >= DEEPEST && !isShort(term));
        List<String> args = new ArrayList<>();
        for (Expr arg : term.args()) {
            args.add(text(arg, named ? 1 : depth + 1));
        }
        String text = syntax.spell(term, args);
        if (named) {
            text = syntax.define(names.size() + 1, term, text);
            names.put(term, text);
        }
        return text;
    }
}
