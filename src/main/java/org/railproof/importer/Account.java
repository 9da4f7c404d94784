package org.railproof.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an import has read, derived and dropped so far. */
final class Account {
    final Column read = new Column();
    final Column derived = new Column();
    final Column dropped = new Column();

    /** Statements in order of first mention, some with the ids that they are about. */
    static final class Column {
        private final Map<String, List<String>> entries = new LinkedHashMap<>();

        void add(String statement) {
            entries.putIfAbsent(statement, new ArrayList<>());
        }

        void add(String heading, String id) {
            entries.computeIfAbsent(heading, key -> new ArrayList<>()).add(id);
        }

        List<String> lines() {
            List<String> lines = new ArrayList<>();
            entries.forEach((text, ids) ->
                    lines.add(ids.isEmpty() ? text : text + " (" + ids.size() + "): " + String.join(", ", ids)));
            return lines;
        }
    }
}
