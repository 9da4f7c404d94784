package org.railproof.output;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names that differ from each other, adding a number where one is taken. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    /** Takes the name if it is free. */
    public boolean reserve(String name) {
        return taken.add(name);
    }

    /** The wanted name if it is free, else that with {@code _2}, {@code _3} and so on. */
    public String fresh(String wanted) {
        return fresh(wanted, "_");
    }

    public String fresh(String wanted, String separator) {
        String name = wanted;
        while (!reserve(name)) {
            name = wanted + separator + (1 + lastNumber.merge(wanted, 1, Integer::sum));
        }
        return name;
    }
}
