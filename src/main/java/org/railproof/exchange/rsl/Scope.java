package org.railproof.exchange.rsl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.railproof.input.BadInputException;
import org.railproof.input.Suggestions;
import org.railproof.ltl.Formula;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/** Gives terms their meaning, under some names. Every fault is a {@link BadInputException} at the term's line. */
final class Scope {
    /** No number may be larger. */
    static final int LARGEST = 2_000_000;

    /** Stands in for infinity in the type of a variable whose bound is still to be chosen. */
    static final int UNBOUNDED = 1 << 24;

    private final Map<String, Expr> own = new LinkedHashMap<>();
    private final @Nullable Scope outer;

    Scope() {
        this(null);
    }

    private Scope(@Nullable Scope outer) {
        this.outer = outer;
    }

    /** A scope whose names hide this one's. */
    Scope inner() {
        return new Scope(this);
    }

    void bind(String name, Expr meaning) {
        own.put(name, meaning);
    }

    Optional<Expr> find(String name) {
        Expr meaning = own.get(name);
        return meaning != null || outer == null ? Optional.ofNullable(meaning) : outer.find(name);
    }

    static boolean isTruthValue(String name) {
        return name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false");
    }

    Expr condition(Term term) {
        return like(Exprs.TRUE, term);
    }

    /** The term's meaning, which must be of the same sort as the sample. */
    Expr like(Expr sample, Term term) {
        Expr meaning = expression(term);
        if (meaning.isBool() != sample.isBool()) {
            throw term.error(
                    sample.isBool()
                            ? "expected a truth value, but '" + term.text() + "' gives a number"
                            : "expected a number, but '" + term.text() + "' gives a truth value");
        }
        return meaning;
    }

    Expr expression(Term term) {
        return switch (term.kind()) {
            case NAME -> name(term);
            case NUMBER -> checked(term, () -> Exprs.number(Integer.parseInt(term.text())));
            case NOT -> Exprs.not(condition(term.arg(0)));
            case AND -> Exprs.and(term.args().stream().map(this::condition).toList());
            case OR -> Exprs.or(term.args().stream().map(this::condition).toList());
            case IMPLIES -> Exprs.implies(condition(term.arg(0)), condition(term.arg(1)));
            case BINARY -> checked(term, () -> binary(term));
            case IF -> {
                Expr then = expression(term.arg(1));
                yield Exprs.ite(condition(term.arg(0)), then, like(then, term.arg(2)));
            }
            case LET -> bindings(term).expression(term.arg(term.args().size() - 1));
            case TEMPORAL ->
                throw term.error(term.text() + "(...) may stand only in an assertion, under logical operators");
        };
    }

    Formula formula(Term term) {
        if (!term.isTemporal()) {
            return Formula.atom(condition(term));
        }
        if (term.kind() == Term.Kind.LET) {
            return bindings(term).formula(term.arg(term.args().size() - 1));
        }
        List<Formula> args = term.args().stream().map(this::formula).toList();
        Formula first = args.get(0);
        return switch (term.text()) {
            case "~" -> Formula.not(first);
            case "/\\" -> Formula.balanced(args, Formula::and);
            case "\\/" -> Formula.balanced(args, Formula::or);
            case "=>" -> Formula.implies(first, args.get(1));
            case "=" -> choice(term, first, args.get(1), Formula.not(args.get(1)));
            case "~=" -> choice(term, first, Formula.not(args.get(1)), args.get(1));
            case "if" -> choice(term, first, args.get(1), args.get(2));
            case "G" -> Formula.always(first);
            case "F" -> Formula.eventually(first);
            case "X" -> Formula.next(first);
            case "U" -> Formula.until(first, args.get(1));
            default -> throw term.error("'" + term.text() + "' cannot be applied to a temporal formula");
        };
    }

    /** It repeats its condition, so a formula's size doubles with each level of these. */
    private static Formula choice(Term term, Formula condition, Formula then, Formula otherwise) {
        if (choiceLevels(term) > 8) {
            throw term.error("temporal formulas are compared more than 8 levels deep");
        }
        return Formula.or(Formula.and(condition, then), Formula.and(Formula.not(condition), otherwise));
    }

    private static int choiceLevels(Term term) {
        int own = term.kind() == Term.Kind.BINARY || term.kind() == Term.Kind.IF ? 1 : 0;
        return term.isTemporal()
                ? own + term.args().stream().mapToInt(Scope::choiceLevels).max().orElse(0)
                : 0;
    }

    private Scope bindings(Term let) {
        Scope inner = inner();
        for (int i = 0; i + 1 < let.args().size(); i += 2) {
            inner.bind(let.arg(i).text(), inner.expression(let.arg(i + 1)));
        }
        return inner;
    }

    private Expr name(Term term) {
        String name = term.text();
        return find(name).orElseGet(() -> {
            if (isTruthValue(name)) {
                return Exprs.bool(name.equalsIgnoreCase("true"));
            }
            String hint = Suggestions.didYouMean(name, names());
            throw term.error("'" + name + "' is not declared"
                    + (hint.isEmpty() ? "; if another file declares it, give that file too" : hint));
        });
    }

    private List<String> names() {
        return Stream.concat(own.keySet().stream(), outer == null ? Stream.empty() : outer.names().stream())
                .toList();
    }

    private Expr binary(Term term) {
        Expr left = term.text().matches("~?=") ? expression(term.arg(0)) : like(Exprs.number(0), term.arg(0));
        Expr right = like(left, term.arg(1));
        return switch (term.text()) {
            case "=" -> Exprs.eq(left, right);
            case "~=" -> Exprs.ne(left, right);
            case "<" -> Exprs.lt(left, right);
            case "<=" -> Exprs.le(left, right);
            case ">" -> Exprs.gt(left, right);
            case ">=" -> Exprs.ge(left, right);
            case "+" -> Exprs.add(left, right);
            default -> Exprs.sub(left, right);
        };
    }

    /** Keeps real bounds well apart from {@link #UNBOUNDED}, so that no comparison is decided by the stand-in. */
    private static Expr checked(Term term, Supplier<Expr> meaning) {
        String refusal = "numbers beyond " + LARGEST + " are not supported";
        try {
            Expr value = meaning.get();
            boolean finite = value.min() == value.max();
            if (IntStream.of(value.min(), value.max())
                    .mapToLong(bound -> Math.abs((long) bound))
                    .anyMatch(bound -> bound > LARGEST && (finite || bound < UNBOUNDED / 2))) {
                throw term.error(refusal);
            }
            return value;
        } catch (NumberFormatException | ArithmeticException tooLarge) {
            throw term.error(refusal);
        }
    }
}
