package org.railproof.circuit;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.railproof.ltl.Formula;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/** Reads an LTL formula: the grammar of contacts, with {@code G(f)}, {@code F(f)}, {@code X(f)} and {@code U(f, g)}. */
final class TemporalParser extends ExpressionParser<Formula> {
    private final Function<Contacts.Contact, Expr> atoms;

    TemporalParser(Statement statement, Function<Contacts.Contact, Expr> atoms) {
        super(statement);
        this.atoms = atoms;
    }

    static Formula formula(Circuits.TemporalAssertion assertion, Function<Contacts.Contact, Expr> atoms) {
        return new TemporalParser(new Statement(Lexer.tokens(assertion.text()), line -> assertion.position()), atoms).whole();
    }

    @Override
    Formula operand() {
        if (!seesTemporalOperator()) {
            return super.operand();
        }
        String operator = statement.keyword(TEMPORAL_OPERATORS);
        statement.expect("(");
        Formula first = expression();
        Formula formula = switch (operator) {
            case "g" -> Formula.always(first);
            case "f" -> Formula.eventually(first);
            case "x" -> Formula.next(first);
            default -> {
                statement.expect(",");
                yield Formula.until(first, expression());
            }
        };
        statement.expect(")");
        return formula;
    }

    @Override
    Formula fixed(Contacts.Fixed value) {
        return Formula.atom(Exprs.bool(value == Contacts.Fixed.WIRE));
    }

    @Override
    Formula contact(Contacts.Contact contact) {
        return Formula.atom(atoms.apply(contact));
    }

    @Override
    Formula not(Formula operand) {
        return Formula.not(operand);
    }

    @Override
    Formula all(List<Formula> operands) {
        return balanced(operands, Formula::and);
    }

    @Override
    Formula any(List<Formula> operands) {
        return balanced(operands, Formula::or);
    }

    /** A long row of operands must not become a deep formula. */
    private static Formula balanced(List<Formula> operands, BinaryOperator<Formula> junction) {
        int half = operands.size() / 2;
        return half == 0
                ? operands.get(0)
                : junction.apply(
                        balanced(operands.subList(0, half), junction),
                        balanced(operands.subList(half, operands.size()), junction));
    }
}
