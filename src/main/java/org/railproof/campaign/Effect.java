package org.railproof.campaign;

import java.util.Locale;

/** How a fault shows. */
public enum Effect {
    /** It violates a property that the sound system does not. */
    VIOLATES,
    /** It violates nothing, but a route or relay can no longer do its work. */
    DEAD,
    /** It violates nothing, and all still works. */
    UNDETECTED,
    /** No violation was found, and something was left undecided. */
    UNDECIDED;

    /** As a campaign's file spells it. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
