package org.railproof.station;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names derived from ids, each different from all that it has given or was told to avoid. */
public final class Names {
    private final Set<String> taken;
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    public Names(Collection<String> avoided) {
        taken = new HashSet<>(avoided);
    }

    /** The wanted name if it is free, else that with {@code _2}, {@code _3} and so on. */
    public String fresh(String wanted) {
        return numbered(wanted, "_");
    }

    /** As {@link #fresh}, but with {@code ~2}, which does not take the name that another id is likely to want. */
    public String distinct(String wanted) {
        return numbered(wanted, "~");
    }

    private String numbered(String wanted, String separator) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + separator + (lastSuffix.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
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
