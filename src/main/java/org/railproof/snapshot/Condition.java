package org.railproof.snapshot;

import java.util.Arrays;
import java.util.List;

/** The named conditions on a snapshot. */
enum Condition {
    S3(Level.FORM, "Each train lies on connected sections."),
    S4(Level.FORM, "No train lies on both branches of points."),
    S5(Level.FORM, "No train lies on both sections of a crossing."),
    R1(Level.REQ, "No section holds two trains."),
    R2(Level.REQ, "No crossing holds two trains."),
    R3(Level.REQ, "Points lie right for the train on them."),
    I1(Level.IMPL, "The areas of two trains share no section."),
    I2(Level.IMPL, "The areas of two trains do not meet on a crossing."),
    I3(Level.IMPL, "Points lie right for the train on them."),
    I4(Level.IMPL, "Points in the area of a fixed-route train lie right and are interlocked."),
    I5(Level.IMPL, "Interlocked points in the area of an autonomous train lie right.");

    /** Well-formed; no accident now; none possible while points and signals stay as they are. */
    enum Level {
        FORM("Form"),
        REQ("Req"),
        IMPL("Impl");

        final String title;

        Level(String title) {
            this.title = title;
        }

        List<Condition> conditions() {
            return Arrays.stream(Condition.values())
                    .filter(condition -> condition.level == this)
                    .toList();
        }
    }

    final Level level;
    final String statement;

    Condition(Level level, String statement) {
        this.level = level;
        this.statement = statement;
    }
}
