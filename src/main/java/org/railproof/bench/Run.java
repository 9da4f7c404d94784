package org.railproof.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.railproof.output.Text;

/**
 * What one tool made of one case.
 *
 * @param length of the shortest counterexample, where the tool has proved that none is shorter
 */
record Run(Answer answer, OptionalDouble seconds, OptionalLong peakMegabytes, OptionalInt length, String detail) {

    enum Answer {
        SAFE,
        UNSAFE,
        /** Work without a verdict of its own has finished. */
        DONE,
        TIME_OUT,
        NO_ANSWER,
        NOT_RUN;

        @Override
        public String toString() {
            return this == TIME_OUT
                    ? "time-out"
                    : name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    static Run notRun(String reason) {
        return new Run(Answer.NOT_RUN, OptionalDouble.empty(), OptionalLong.empty(), OptionalInt.empty(), reason);
    }

    /** An answer that is on record, and was not measured. */
    static Run known(Answer answer, OptionalInt length) {
        return new Run(answer, OptionalDouble.empty(), OptionalLong.empty(), length, "");
    }

    /** The answer counts only if the process ended in time. */
    static Run of(Processes.Measurement process, Answer answer, OptionalInt length, String detail) {
        boolean ended = process.status().isPresent();
        return new Run(
                ended ? answer : Answer.TIME_OUT,
                OptionalDouble.of(process.seconds()),
                process.peakMegabytes(),
                length,
                ended ? detail : "");
    }

    boolean finished() {
        return hasVerdict() || answer == Answer.DONE;
    }

    boolean hasVerdict() {
        return answer == Answer.SAFE || answer == Answer.UNSAFE;
    }

    boolean contradicts(Run other) {
        boolean lengthsDiffer = length.isPresent() && other.length.isPresent() && !length.equals(other.length);
        return hasVerdict() && other.hasVerdict() && (answer != other.answer || lengthsDiffer);
    }

    /** The time taken, or 0 if it was not run. */
    double time() {
        return seconds.orElse(0);
    }

    static String seconds(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.2f s" : "%.1f s", value);
    }

    /** For a table's cell. */
    @Override
    public String toString() {
        List<String> parts = new ArrayList<>(
                List.of(answer + (length.isPresent() ? " in " + Text.count(length.getAsInt(), "step") : "")));
        seconds.ifPresent(value -> parts.add(seconds(value)));
        peakMegabytes.ifPresent(value -> parts.add(value + " MB"));
        return String.join(", ", parts) + (detail.isEmpty() ? "" : " (" + detail + ")");
    }
}
