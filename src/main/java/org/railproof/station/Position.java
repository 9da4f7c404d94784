package org.railproof.station;

import java.util.Locale;

/** An end position of a points machine. */
public enum Position {
    PLUS,
    MINUS;

    public Position opposite() {
        return this == PLUS ? MINUS : PLUS;
    }

    /** As a station file spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
