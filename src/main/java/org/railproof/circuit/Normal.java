package org.railproof.circuit;

import java.util.Locale;

/** How a relay or an input stands in the normal state. */
public enum Normal {
    DROPPED,
    DRAWN;

    /** The keyword in a circuits file. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
