package org.railproof.bench;

import java.util.List;
import java.util.Locale;

/** A goal for speed or memory, with the figure that was measured. */
record Target(String goal, String figure, Status status) {

    enum Status {
        MET,
        MISSED,
        /** A run that it depends on was not made, or gave only a bound that decides nothing. */
        OPEN
    }

    /** Our time is at most {@code factor} times the other run's, or else within {@code allowance} seconds. */
    static Target within(String goal, Run ours, double factor, Run other, double allowance) {
        double limit = Math.max(allowance, factor * other.time());
        String ourFigure =
                ours.finished() ? Run.seconds(ours.time()) : ours.answer().toString();
        if (ours.answer() == Run.Answer.NOT_RUN || (limit == 0 && ours.finished())) {
            return new Target(goal, ourFigure + "; nothing to compare", Status.OPEN);
        }
        String figure = ourFigure + " against a limit of " + (other.finished() ? "" : "at least ") + Run.seconds(limit);
        if (ours.finished() && ours.time() <= limit) {
            return new Target(goal, figure, Status.MET);
        }
        return new Target(goal, figure, other.finished() || !ours.finished() ? Status.MISSED : Status.OPEN);
    }

    static Target within(String goal, Run ours, double factor, Run other) {
        return within(goal, ours, factor, other, 0);
    }

    static Target memory(String goal, Run ours, long megabytes) {
        if (ours.peakMegabytes().isEmpty()) {
            return new Target(goal, "not measured", Status.OPEN);
        }
        long peak = ours.peakMegabytes().getAsLong();
        return new Target(
                goal,
                peak + " MB" + (ours.finished() ? "" : ", " + ours.answer()),
                ours.finished() && peak <= megabytes ? Status.MET : Status.MISSED);
    }

    List<String> cells() {
        return List.of(goal, figure, status.name().toLowerCase(Locale.ROOT));
    }
}
