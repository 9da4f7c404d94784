package org.railproof.exchange.rsl;

import org.railproof.circuit.Contacts;
import org.railproof.input.BadInputException;
import org.railproof.input.Position;
import org.railproof.ltl.Formula;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.output.Text;

/** Says one Boolean or temporal formula in the terms of a circuits file. */
final class CircuitText {
    /** Contacts cannot be shared as terms can, so a short formula can stand for very many. */
    private static final int MOST_CONTACTS = 100_000;

    private final Position position;
    private int size;

    CircuitText(Position position) {
        this.position = position;
    }

    Contacts contacts(Expr formula) {
        if (++size > MOST_CONTACTS) {
            throw new BadInputException(position, "this stands for more than " + Text.count(MOST_CONTACTS, "contact"));
        }
        return switch (formula.op()) {
            case CONSTANT -> formula.isTrue() ? Contacts.Fixed.WIRE : Contacts.Fixed.GAP;
            case VARIABLE -> new Contacts.Contact(formula.variable().name(), Contacts.Side.FRONT, position);
            case NOT -> contacts(formula.arg(0)).negated();
            case AND ->
                Contacts.series(formula.args().stream().map(this::contacts).toList());
            case OR ->
                Contacts.parallel(formula.args().stream().map(this::contacts).toList());
            case ITE -> choice(formula.arg(0), formula.arg(1), formula.arg(2));
            default -> {
                if (!formula.arg(0).isBool()) {
                    throw new BadInputException(position, "circuits cannot compute with numbers");
                }
                yield choice(formula.arg(0), formula.arg(1), Exprs.not(formula.arg(1)));
            }
        };
    }

    private Contacts choice(Expr condition, Expr then, Expr otherwise) {
        return contacts(Exprs.or(Exprs.and(condition, then), Exprs.and(Exprs.not(condition), otherwise)));
    }

    String temporal(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            return contacts(atom.condition()).text();
        } else if (formula instanceof Formula.And and) {
            return "(" + temporal(and.left()) + ") & (" + temporal(and.right()) + ")";
        } else if (formula instanceof Formula.Or or) {
            return "(" + temporal(or.left()) + ") | (" + temporal(or.right()) + ")";
        } else if (formula instanceof Formula.Next next) {
            return "X(" + temporal(next.operand()) + ")";
        } else if (formula instanceof Formula.Until until) {
            String goal = temporal(until.goal());
            return until.meanwhile().equals(Formula.TRUE)
                    ? "F(" + goal + ")"
                    : "U(" + temporal(until.meanwhile()) + ", " + goal + ")";
        }
        Formula.Release release = (Formula.Release) formula;
        return release.trigger().equals(Formula.FALSE)
                ? "G(" + temporal(release.kept()) + ")"
                : "!" + temporal(Formula.not(release));
    }
}
