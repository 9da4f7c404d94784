package org.railproof.exchange.rsl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.railproof.ltl.CaseSplit;
import org.railproof.ltl.Formula;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Rule;
import org.railproof.model.Terms;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/**
 * Finds the unbounded variables that can stop counting without any loss. One that is only compared with constants, and
 * that falls only from values below them, behaves alike at every value from some ceiling on.
 */
final class Counters {
    private final Map<Variable, Integer> ceilings = new LinkedHashMap<>();
    private int largestConstant;

    Counters(Translation system) {
        for (Translation.Local local : system.locals.values()) {
            Type type = local.variable().type();
            int initial = local.initial().orElse(0);
            largestConstant = Math.max(largestConstant, Math.abs(initial));
            if (type.max() == Scope.UNBOUNDED && type.min() != -Scope.UNBOUNDED) {
                ceilings.put(local.variable(), Math.max(type.min() + 1, initial));
            }
        }
        List<Expr> reads = new ArrayList<>();
        system.formulas.values().forEach(formula -> reads.addAll(Formula.atoms(formula)));
        for (Rule rule : system.rules.keySet()) {
            reads.add(rule.guard());
            rule.effects().forEach((variable, value) -> noteEffect(variable, value, reads));
        }
        Terms.bottomUp(reads).forEach(this::noteUse);
        for (Rule rule : system.rules.keySet()) {
            rule.effects().keySet().stream()
                    .filter(variable -> mayFallFromCeiling(rule, variable))
                    .forEach(ceilings::remove);
        }
    }

    /** The value that stands for itself and all larger ones, if there is one. */
    Optional<Integer> ceiling(Variable variable) {
        return Optional.ofNullable(ceilings.get(variable));
    }

    int largestConstant() {
        return largestConstant;
    }

    private void noteEffect(Variable variable, Expr value, List<Expr> reads) {
        if (!variable.isBool() && value.op() == Expr.Op.ITE) {
            reads.add(value.arg(0));
            noteEffect(variable, value.arg(1), reads);
            noteEffect(variable, value.arg(2), reads);
        } else if (change(variable, value).isEmpty()) {
            reads.add(value);
            if (value.op() == Expr.Op.VARIABLE) {
                ceilings.remove(value.variable());
            }
        }
    }

    private void noteUse(Expr term) {
        if (term.isConstant()) {
            largestConstant = Math.max(largestConstant, Math.abs(term.value()));
        }
        for (int side = 0; side < term.args().size(); side++) {
            if (term.arg(side).op() == Expr.Op.VARIABLE) {
                Variable variable = term.arg(side).variable();
                if ((term.op() == Expr.Op.EQ || term.op() == Expr.Op.LE)
                        && term.arg(1 - side).isConstant()) {
                    int alike = term.arg(1 - side).value() + (term.op() == Expr.Op.LE && side == 1 ? 0 : 1);
                    ceilings.computeIfPresent(variable, (key, ceiling) -> Math.max(ceiling, alike));
                } else {
                    ceilings.remove(variable);
                }
            }
        }
    }

    private boolean mayFallFromCeiling(Rule rule, Variable variable) {
        Integer ceiling = ceilings.get(variable);
        if (ceiling == null) {
            return false;
        }
        Expr falling = Exprs.and(rule.guard(), falls(variable, rule.valueAfter(variable)));
        return !CaseSplit.refutes(
                Terms.rewriter(leaf -> leaf.variable().equals(variable) ? Exprs.number(ceiling) : leaf)
                        .apply(falling));
    }

    private static Expr falls(Variable variable, Expr value) {
        return value.op() == Expr.Op.ITE
                ? Exprs.ite(value.arg(0), falls(variable, value.arg(1)), falls(variable, value.arg(2)))
                : Exprs.bool(change(variable, value).orElse(0) < 0);
    }

    /** The constant that the value adds to the variable, if it has that form. */
    private static OptionalInt change(Variable variable, Expr value) {
        Expr now = variable.now();
        if (value.equals(now)) {
            return OptionalInt.of(0);
        }
        boolean sum = value.op() == Expr.Op.ADD;
        if ((sum || value.op() == Expr.Op.SUB)
                && value.arg(0).equals(now)
                && value.arg(1).isConstant()) {
            return OptionalInt.of(sum ? value.arg(1).value() : -value.arg(1).value());
        }
        return sum && value.arg(1).equals(now) && value.arg(0).isConstant()
                ? OptionalInt.of(value.arg(0).value())
                : OptionalInt.empty();
    }
}
