package org.railproof.circuit;

import java.util.List;
import org.railproof.ltl.Formula;
import org.railproof.model.Exprs;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** Reads an LTL formula: the grammar of contacts, with {@code G(f)}, {@code F(f)}, {@code X(f)} and {@code U(f, g)}. */
final class TemporalParser extends ExpressionParser<Formula> {
    TemporalParser(Statement statement) {
        super(statement);
    }

    @Override
    Formula operand() {
        if (!seesTemporalOperator()) {
            return super.operand();
        }
        String operator = statement.keyword(TEMPORAL_OPERATORS);
        statement.expect("(");
        Formula first = expression();
        Formula formula =
                switch (operator) {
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
        return Formula.atom(contact.formula(name -> new Variable(name, Type.bool(), Variable.Role.STATE).now()));
    }

    @Override
    Formula not(Formula operand) {
        return Formula.not(operand);
    }

    @Override
    Formula all(List<Formula> operands) {
        return Formula.balanced(operands, Formula::and);
    }

    @Override
    Formula any(List<Formula> operands) {
        return Formula.balanced(operands, Formula::or);
    }
}
