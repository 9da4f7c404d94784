package org.railproof.twophase;

import java.util.Locale;

/** The way that a point lies. */
enum Lie {
    PLUS,
    MINUS;

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    Lie opposite() {
        return this == PLUS ? MINUS : PLUS;
    }
}
