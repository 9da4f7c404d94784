package org.railproof.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Expr.Op;
import org.railproof.model.Exprs;
import org.railproof.model.Property;
import org.railproof.model.Terms;
import org.railproof.solver.Circuit;

/** Builds the gates for formulas of a bit model, each shared term once. */
public final class Encoder {
    private final Circuit circuit;
    private final ToIntFunction<Expr> leaves;
    private final Map<Expr, Integer> literals = new HashMap<>();

    /** The function gives the literal of each {@code VARIABLE} and {@code NEXT} leaf, and is asked once for each. */
    public Encoder(Circuit circuit, ToIntFunction<Expr> leaves) {
        this.circuit = circuit;
        this.leaves = leaves;
    }

    public int literal(Expr formula) {
        Integer known = literals.get(formula);
        if (known == null) {
            known = build(formula);
            literals.put(formula, known);
        }
        return known;
    }

    /** Holds where a trace for the safety property ends: where its claim fails, or its goal is reached. */
    public int target(Property property) {
        return Circuit.having(literal(property.claim().formulas().get(0)), property.claim() instanceof Claim.Goal);
    }

    /** Clauses that say the same as the formula, with no gate for what already has the shape of a clause. */
    public List<int[]> clauses(Expr formula) {
        return Terms.conjuncts(formula).stream()
                .map(part -> Terms.conjuncts(Exprs.not(part)))
                .map(negated -> Circuit.notEach(literals(negated)))
                .toList();
    }

    private int[] literals(List<Expr> formulas) {
        int[] result = new int[formulas.size()];
        for (int i = 0; i < result.length; i++) {
            result[i] = literal(formulas.get(i));
        }
        return result;
    }

    private int build(Expr formula) {
        if (formula.op() == Op.VARIABLE || formula.op() == Op.NEXT) {
            return leaves.applyAsInt(formula);
        }
        int[] args = literals(formula.args());
        return switch (formula.op()) {
            case CONSTANT -> Circuit.having(Circuit.TRUE, formula.isTrue());
            case NOT -> Circuit.not(args[0]);
            case AND -> circuit.and(args);
            case OR -> circuit.or(args);
            case ITE -> circuit.ite(args[0], args[1], args[2]);
            case EQ -> circuit.same(args[0], args[1]);
            default -> throw new IllegalArgumentException("not a formula over bits: " + formula);
        };
    }
}
