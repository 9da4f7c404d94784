package org.railproof.station;

import java.util.Collection;
import org.railproof.output.UniqueNames;

/** Hands out names derived from ids, each different from all that it has given or was told to avoid. */
public final class Names {
    private final UniqueNames unique = new UniqueNames();

    public Names(Collection<String> avoided) {
        avoided.forEach(unique::reserve);
    }

    /** The wanted name if it is free, else that with {@code _2}, {@code _3} and so on. */
    public String fresh(String wanted) {
        return unique.fresh(wanted);
    }

    /** As {@link #fresh}, but with {@code ~2}, which does not take the name that another id is likely to want. */
    public String distinct(String wanted) {
        return unique.fresh(wanted, "~");
    }

    public String track(String section) {
        return relay("t", section);
    }

    public String position(String machine, EndPosition position) {
        return relay(position.toString(), machine);
    }

    public String green(String signal) {
        return relay("green", signal);
    }

    public String red(String signal) {
        return relay("red", signal);
    }

    public String lock(String route) {
        return relay("lock", route);
    }

    public String close(String levelCrossing) {
        return relay("close", levelCrossing);
    }

    public String closed(String levelCrossing) {
        return relay("closed", levelCrossing);
    }

    /** A relay's name, of letters, digits and underscores only. */
    public String relay(String prefix, String id) {
        return fresh(prefix + id.replaceAll("[^\\p{L}\\p{Nd}_]", "_"));
    }
}
