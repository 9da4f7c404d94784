package org.railproof.bits;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;

/** Unsigned binary arithmetic on lists of formulas, the lowest digit first. Operands have one width. */
final class Words {
    private Words() {}

    static int width(long largest) {
        return Long.SIZE - Long.numberOfLeadingZeros(largest);
    }

    static List<Expr> constant(long value, int width) {
        return IntStream.range(0, width)
                .mapToObj(digit -> Exprs.bool(((value >> digit) & 1) != 0))
                .toList();
    }

    static List<Expr> resize(List<Expr> word, int width) {
        return IntStream.range(0, width)
                .mapToObj(digit -> digit < word.size() ? word.get(digit) : Exprs.FALSE)
                .toList();
    }

    /** The sum, modulo the width. */
    static List<Expr> add(List<Expr> left, List<Expr> right) {
        List<Expr> sum = new ArrayList<>();
        Expr carry = Exprs.FALSE;
        for (int digit = 0; digit < left.size(); digit++) {
            Expr same = Exprs.eq(left.get(digit), right.get(digit));
            sum.add(Exprs.eq(same, carry));
            carry = majority(left.get(digit), right.get(digit), carry);
        }
        return sum;
    }

    /** Minus one minus the word, modulo the width. */
    static List<Expr> complement(List<Expr> word) {
        return word.stream().map(Exprs::not).toList();
    }

    static List<Expr> choose(Expr condition, List<Expr> then, List<Expr> otherwise) {
        return IntStream.range(0, then.size())
                .mapToObj(digit -> Exprs.ite(condition, then.get(digit), otherwise.get(digit)))
                .toList();
    }

    static Expr equal(List<Expr> left, List<Expr> right) {
        return and(IntStream.range(0, left.size())
                .mapToObj(digit -> Exprs.eq(left.get(digit), right.get(digit)))
                .toList());
    }

    static Expr atMost(List<Expr> left, List<Expr> right) {
        Expr result = Exprs.TRUE;
        for (int digit = 0; digit < left.size(); digit++) {
            result = majority(not(left.get(digit)), right.get(digit), result);
        }
        return result;
    }

    private static Expr majority(Expr first, Expr second, Expr third) {
        if (first.isConstant()) {
            return first.isTrue() ? or(second, third) : and(second, third);
        }
        return second.isConstant()
                ? majority(second, first, third)
                : or(and(first, second), and(third, or(first, second)));
    }
}
