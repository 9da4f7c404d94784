package org.railproof.etcs;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Names of variables and rules, such as {@code todo[IC1,B-AB]}, which differ whenever their ids do. */
final class Names {
    private Names() {}

    static String of(String family, String... ids) {
        return Arrays.stream(ids)
                .map(id -> id.replace("\\", "\\\\").replace(",", "\\,"))
                .collect(Collectors.joining(",", family + "[", "]"));
    }
}
