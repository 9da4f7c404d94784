package org.railproof.relay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.railproof.model.Expr;
import org.railproof.station.EndPosition;
import org.railproof.station.Plan;
import org.railproof.station.Section;

/** Pieces of sentences about a station. */
final class Phrases {
    private Phrases() {}

    /** "a", "a and b", "a, b and c". */
    static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** "route 2", "routes 2 and 3". */
    static String named(String noun, List<String> ids) {
        return noun + (ids.size() == 1 ? " " : "s ") + list(ids);
    }

    /** "points 02", with the sections where they are not named alike. */
    static String points(Plan plan, String machine) {
        List<String> sections =
                plan.sectionsThrownBy(machine).stream().map(Section::id).toList();
        return "points " + machine + (sections.equals(List.of(machine)) ? "" : " (in " + list(sections) + ")");
    }

    /** "points 01 lie minus", "points 01 are between positions". */
    static String lying(StationTerms terms, String machine, Predicate<Expr> holds) {
        String points = points(terms.plan(), machine);
        for (EndPosition position : EndPosition.values()) {
            if (holds.test(terms.lies(machine, position))) {
                return points + " lie " + position;
            }
        }
        return points + " are between positions";
    }

    /** How those of the machines lie that are not in the wanted position. */
    static List<String> misplaced(StationTerms terms, Map<String, EndPosition> wanted, Predicate<Expr> holds) {
        List<String> found = new ArrayList<>();
        wanted.forEach((machine, position) -> {
            if (!holds.test(terms.lies(machine, position))) {
                found.add(lying(terms, machine, holds) + ", not " + position);
            }
        });
        return found;
    }
}
