package org.railproof.exchange.rsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.railproof.exchange.rsl.Term.Kind;
import org.railproof.input.BadInputException;
import org.railproof.input.Limits;
import org.railproof.input.Position;
import org.railproof.output.Text;

/** Parses expressions. From loosest to tightest: implication, or, and, comparisons, sums, negation. */
final class TermParser {
    private static final Set<String> COMPARISONS = Set.of("=", "~=", "<", "<=", ">", ">=");
    private static final Set<String> TEMPORAL = Set.of("G", "F", "X", "U");

    private final Tokens in;
    private int depth;

    TermParser(Tokens in) {
        this.in = in;
    }

    Term term() {
        return nested(() -> {
            Term premise = junction(Kind.OR, "\\/", () -> junction(Kind.AND, "/\\", this::comparison));
            return in.takes("=>")
                    ? new Term(Kind.IMPLIES, "=>", List.of(premise, term()), premise.position())
                    : premise;
        });
    }

    private Term nested(Supplier<Term> part) {
        if (++depth > Limits.NESTING) {
            throw new BadInputException(
                    in.position(), "the expression is nested more than " + Limits.NESTING + " deep");
        }
        Term term = part.get();
        depth--;
        return term;
    }

    private Term junction(Kind kind, String symbol, Supplier<Term> part) {
        List<Term> parts = new ArrayList<>();
        do {
            parts.add(part.get());
        } while (in.takes(symbol));
        return parts.size() == 1
                ? parts.get(0)
                : new Term(kind, symbol, parts, parts.get(0).position());
    }

    private Term comparison() {
        Term left = sum(unary());
        return COMPARISONS.contains(in.peek(0))
                ? new Term(Kind.BINARY, in.take(), List.of(left, sum(unary())), left.position())
                : left;
    }

    private Term sum(Term left) {
        return in.sees("+") || in.sees("-")
                ? nested(() -> sum(new Term(Kind.BINARY, in.take(), List.of(left, unary()), left.position())))
                : left;
    }

    private Term unary() {
        Position position = in.position();
        if (in.takes("~")) {
            return new Term(Kind.NOT, "~", List.of(nested(this::unary)), position);
        }
        if (in.takes("-")) {
            return new Term(
                    Kind.BINARY,
                    "-",
                    List.of(new Term(Kind.NUMBER, "0", List.of(), position), nested(this::unary)),
                    position);
        }
        if (in.takes("(")) {
            Term inner = term();
            in.expect(")");
            return inner;
        }
        if (in.takes("if")) {
            return conditional(position);
        }
        if (in.takes("let")) {
            return let(position);
        }
        return in.peek(0).matches("[0-9]+")
                ? new Term(Kind.NUMBER, in.take(), List.of(), position)
                : nameOrCall(position);
    }

    private Term nameOrCall(Position position) {
        if (in.sees("[") || in.sees("[=]")) {
            throw in.sees("[") && (in.peek(1).equals("]") || in.peek(2).equals("+"))
                    ? in.outside("maps", "[")
                    : in.unexpected("an expression");
        }
        if (in.peek(2).equals(":") || !in.peek(1).matches("(?i)[^\\p{L}]*|then|else|elsif|end|in")) {
            // Two words in a row, as in "card s" or "all x : T".
            in.refuseUnsupported();
        }
        String name = in.name("an expression");
        if (in.sees("'")) {
            throw in.outside("next values in expressions", name + "'");
        }
        if (!in.takes("(")) {
            return new Term(Kind.NAME, name, List.of(), position);
        }
        String operator = name.toUpperCase(Locale.ROOT);
        if (!TEMPORAL.contains(operator)) {
            throw in.outside("functions and maps", name + "(...)");
        }
        List<Term> args = in.list(this::term);
        in.expect(")");
        int wanted = operator.equals("U") ? 2 : 1;
        if (args.size() != wanted) {
            throw new BadInputException(
                    position, name + " takes " + Text.count(wanted, "argument") + ", not " + args.size());
        }
        return new Term(Kind.TEMPORAL, operator, args, position);
    }

    private Term conditional(Position position) {
        Term condition = term();
        in.expect("then");
        Term then = term();
        if (in.takes("elsif")) {
            return new Term(
                    Kind.IF, "if", List.of(condition, then, nested(() -> conditional(in.position()))), position);
        }
        in.expect("else");
        Term otherwise = term();
        in.expect("end");
        return new Term(Kind.IF, "if", List.of(condition, then, otherwise), position);
    }

    private Term let(Position position) {
        List<Term> args = new ArrayList<>();
        do {
            args.add(new Term(Kind.NAME, in.name("a name"), List.of(), in.position()));
            in.expect("=");
            args.add(term());
        } while (in.takes(","));
        in.expect("in");
        args.add(term());
        in.expect("end");
        return new Term(Kind.LET, "let", args, position);
    }
}
