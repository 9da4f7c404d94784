package org.railproof.station;

import java.util.Locale;
import java.util.Optional;

/** An end position of a points machine. */
public enum EndPosition {
    PLUS,
    MINUS;

    /** From its word in any letter case, or its sign; a word processor's dashes count as the minus sign. */
    static Optional<EndPosition> parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "plus", "+" -> Optional.of(PLUS);
            case "minus", "-", "\u2212", "\u2013", "\u2014" -> Optional.of(MINUS);
            default -> Optional.empty();
        };
    }

    public EndPosition opposite() {
        return this == PLUS ? MINUS : PLUS;
    }

    /** As a station file spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
