package org.railproof.exchange.sal;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * What SAL said of one assertion.
 *
 * @param length the steps of its counterexample, where the results show one
 * @param rules the labels of the counterexample's transitions
 */
public record SalVerdict(Answer answer, OptionalInt length, List<String> rules) {

    /** A bounded search that finds nothing is undecided. */
    public enum Answer {
        VALID,
        INVALID,
        UNDECIDED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    SalVerdict(Answer answer) {
        this(answer, OptionalInt.empty(), List.of());
    }
}
