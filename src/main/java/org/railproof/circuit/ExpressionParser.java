package org.railproof.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.railproof.input.Limits;
import org.railproof.input.Position;

/** The grammar that contact networks and temporal formulas share: ! binds tightest, then &amp;, then |, then -&gt;. */
abstract class ExpressionParser<T> {
    static final List<String> TEMPORAL_OPERATORS = List.of("g", "f", "x", "u");

    final Statement statement;
    private int depth;

    ExpressionParser(Statement statement) {
        this.statement = statement;
    }

    abstract T fixed(Contacts.Fixed value);

    abstract T contact(Contacts.Contact contact);

    abstract T not(T operand);

    abstract T all(List<T> operands);

    abstract T any(List<T> operands);

    /** A parser of plain contact networks. */
    static ExpressionParser<Contacts> ofContacts(Statement statement) {
        return new ExpressionParser<>(statement) {
            @Override
            Contacts fixed(Contacts.Fixed value) {
                return value;
            }

            @Override
            Contacts contact(Contacts.Contact contact) {
                return contact;
            }

            @Override
            Contacts not(Contacts operand) {
                return operand.negated();
            }

            @Override
            Contacts all(List<Contacts> operands) {
                return Contacts.series(operands);
            }

            @Override
            Contacts any(List<Contacts> operands) {
                return Contacts.parallel(operands);
            }
        };
    }

    /** Reads to the end of the statement or to a semicolon. */
    final T whole() {
        T expression = expression();
        if (!statement.atEnd() && !statement.sees(0, ";")) {
            throw statement.expected("'&', '|' or the end of the statement");
        }
        return expression;
    }

    final T expression() {
        if (++depth > Limits.NESTING) {
            throw statement.fault("brackets are nested deeper than the limit of " + Limits.NESTING);
        }
        T left = any(separated("|", () -> all(separated("&", this::negation))));
        T result = statement.takes("->") ? any(List.of(not(left), expression())) : left;
        depth--;
        return result;
    }

    private List<T> separated(String sign, Supplier<T> operand) {
        List<T> operands = new ArrayList<>();
        do {
            operands.add(operand.get());
        } while (statement.takes(sign));
        return operands;
    }

    private T negation() {
        boolean negated = false;
        while (statement.takes("!")) {
            negated = !negated;
        }
        return negated ? not(operand()) : operand();
    }

    final boolean seesTemporalOperator() {
        return statement.sees(1, "(") && TEMPORAL_OPERATORS.stream().anyMatch(operator -> statement.sees(0, operator));
    }

    T operand() {
        if (seesTemporalOperator()) {
            throw statement.fault("G, F, X and U belong in a statement of the form 'ltl NAME = FORMULA'");
        }
        if (statement.takes("(")) {
            T inner = expression();
            statement.expect(")");
            return inner;
        }
        if (statement.takes("true")) {
            return fixed(Contacts.Fixed.WIRE);
        }
        if (statement.takes("false")) {
            return fixed(Contacts.Fixed.GAP);
        }
        Position position = statement.position();
        String name = statement.takes(Circuits.IDLE)
                ? Circuits.IDLE
                : statement.name("a contact").text();
        return contact(new Contacts.Contact(name, Contacts.Side.FRONT, position));
    }
}
