package org.railproof.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.input.Limits;
import org.railproof.model.Expr;
import org.railproof.model.Expr.Op;
import org.railproof.model.Exprs;
import org.railproof.model.Model;
import org.railproof.model.Variable;

/** Reads the formulas of one certificate. There is no precedence: each pair of brackets holds one kind of operator. */
final class FormulaReader {
    private static final List<Op> INFIX = List.of(Op.AND, Op.OR, Op.EQ, Op.LE, Op.ADD, Op.SUB);

    /** A term is empty if its definition does not fit the model. */
    private final Map<Integer, Optional<Expr>> terms = new HashMap<>();

    private final Map<Variable, Expr> leaves = new HashMap<>();

    static String symbol(Op op) {
        return switch (op) {
            case AND -> "&";
            case OR -> "|";
            case EQ -> "=";
            case LE -> "<=";
            case ADD -> "+";
            case SUB -> "-";
            default -> throw new IllegalArgumentException(op + " is not written between its arguments");
        };
    }

    /** Reads {@code $N = formula}. */
    void define(Tokens line, Model model) {
        line.expect("$");
        int number = line.integer();
        line.expect("=");
        if (terms.putIfAbsent(number, Optional.empty()) != null) {
            throw line.error("$" + number + " is defined twice");
        }
        terms.put(number, Optional.of(formula(line, model)));
    }

    /**
     * Reads a formula over the model's variables.
     *
     * @throws MismatchException if it reads another variable, or one of another type
     */
    Expr formula(Tokens line, Model model) {
        try {
            return operation(line, model, 0);
        } catch (IllegalArgumentException | ArithmeticException illTyped) {
            throw new MismatchException(
                    line.position(), "the formula does not fit the model's types: " + illTyped.getMessage());
        }
    }

    private Expr operation(Tokens line, Model model, int depth) {
        List<Expr> args = new ArrayList<>(List.of(operand(line, model, depth)));
        if (line.accept("?")) {
            Expr then = operand(line, model, depth);
            line.expect(":");
            return Exprs.ite(args.get(0), then, operand(line, model, depth));
        }
        for (Op op : INFIX) {
            if (line.accept(symbol(op))) {
                do {
                    args.add(operand(line, model, depth));
                } while ((op == Op.AND || op == Op.OR) && line.accept(symbol(op)));
                return Exprs.apply(op, args);
            }
        }
        return args.get(0);
    }

    private Expr operand(Tokens line, Model model, int depth) {
        if (depth > Limits.NESTING) {
            throw line.error("the formula is nested deeper than " + Limits.NESTING + " levels");
        }
        if (line.accept("!")) {
            return Exprs.not(operand(line, model, depth + 1));
        }
        if (line.accept("(")) {
            Expr inner = operation(line, model, depth + 1);
            line.expect(")");
            return inner;
        }
        if (line.accept("$")) {
            return term(line, line.integer());
        }
        char first = line.peek();
        if (first == '-' || Character.isDigit(first)) {
            return Exprs.number(line.integer());
        }
        String name = line.name();
        if (first != '"' && (name.equalsIgnoreCase("true") || name.equalsIgnoreCase("false"))) {
            return Exprs.bool(name.equalsIgnoreCase("true"));
        }
        return leaves.computeIfAbsent(variable(line, model, name), Variable::now);
    }

    static Variable variable(Tokens line, Model model, String name) {
        return model.variable(name)
                .orElseThrow(() -> new MismatchException(line.position(), "the model has no variable '" + name + "'"));
    }

    private Expr term(Tokens line, int number) {
        Optional<Expr> term = terms.get(number);
        if (term == null) {
            throw line.error("$" + number + " is not defined above this line");
        }
        return term.orElseThrow(() -> new MismatchException(line.position(), "$" + number + " has no value here"));
    }
}
