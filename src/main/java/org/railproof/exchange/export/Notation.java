package org.railproof.exchange.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.railproof.model.Expr;

/** How a target language writes operators. Every compound argument gets brackets, so precedence never matters. */
enum Notation {
    SAL("FALSE", "TRUE", "NOT ", " AND ", " OR ", " = ", "IF %s THEN %s ELSE %s ENDIF"),
    RSL("false", "true", "~", " /\\ ", " \\/ ", " = ", "if %s then %s else %s end"),
    PROMELA("false", "true", "!", " && ", " || ", " == ", "(%s -> %s : %s)");

    private final String no;
    private final String yes;
    private final String not;
    private final String and;
    private final String or;
    private final String equals;
    private final String choice;

    Notation(String no, String yes, String not, String and, String or, String equals, String choice) {
        this.no = no;
        this.yes = yes;
        this.not = not;
        this.and = and;
        this.or = or;
        this.equals = equals;
        this.choice = choice;
    }

    /** The term's text, where {@code named} gives that of each variable and of any other term that has its own. */
    String text(Expr term, Function<Expr, Optional<String>> named) {
        return named.apply(term).orElseGet(() -> definition(term, named));
    }

    /** As {@link #text}, but spelt out even if the term itself has a name. */
    String definition(Expr term, Function<Expr, Optional<String>> named) {
        List<String> args = new ArrayList<>();
        for (Expr arg : term.args()) {
            Optional<String> name = named.apply(arg);
            boolean bare = arg.isConstant() || (arg.op() == Expr.Op.NOT && term.op() != Expr.Op.EQ);
            args.add(
                    name.isPresent() ? name.get() : bare ? definition(arg, named) : "(" + definition(arg, named) + ")");
        }
        return switch (term.op()) {
            case CONSTANT -> constant(term);
            case VARIABLE, NEXT -> throw new IllegalArgumentException(term + " has no name");
            case NOT -> not + args.get(0);
            case AND -> String.join(and, args);
            case OR -> String.join(or, args);
            case ITE -> choice.formatted(args.toArray());
            case EQ -> String.join(equals, args);
            case LE -> String.join(" <= ", args);
            case ADD -> String.join(" + ", args);
            case SUB -> String.join(" - ", args);
        };
    }

    String constant(Expr term) {
        if (term.isBool()) {
            return term.isTrue() ? yes : no;
        }
        return term.value() < 0 ? "(" + term.value() + ")" : Integer.toString(term.value());
    }

    String anyOf(List<String> formulas) {
        return String.join(or, formulas);
    }
}
