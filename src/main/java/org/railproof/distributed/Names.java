package org.railproof.distributed;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names for variables and rules. Different ids give different names, whatever characters the ids hold. */
public final class Names {
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\p{N}_.+-]+");

    private Names() {}

    /** {@code held[t1][sb1][s2]} */
    public static String variable(String kind, String... ids) {
        return Arrays.stream(ids).map(Names::quoted).collect(Collectors.joining("][", kind + "[", "]"));
    }

    /** {@code ENTER(t1,sb1)} */
    public static String rule(String kind, String... ids) {
        return Arrays.stream(ids).map(Names::quoted).collect(Collectors.joining(",", kind + "(", ")"));
    }

    private static String quoted(String id) {
        return PLAIN.matcher(id).matches() ? id : "'" + id.replace("'", "''") + "'";
    }
}
