package org.railproof.relay;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railproof.station.Plan;
import org.railproof.station.Section;

/**
 * Which end of each section is called forward: away from the first line. It only names the heading bits, so a
 * reversing loop, where neighbours must disagree, does no harm.
 */
final class Orientation {
    private final Plan plan;
    private final Map<String, List<String>> forwardEnds = new HashMap<>();

    Orientation(Plan plan) {
        this.plan = plan;
        Map<String, Section> atLine = new HashMap<>();
        plan.sections().forEach(section -> section.neighbours().forEach(next -> atLine.putIfAbsent(next, section)));
        for (String line : plan.lines()) {
            Section section = atLine.get(line);
            if (section != null) {
                spread(section, section.endOpposite(line));
            }
        }
        plan.sections().forEach(section -> spread(section, section.far()));
    }

    /** Whether the neighbour lies at the section's forward end. */
    boolean isForward(String section, String neighbour) {
        return forwardEnds.getOrDefault(section, List.of()).contains(neighbour);
    }

    private void spread(Section start, List<String> forwardEnd) {
        Deque<Section> pending = new ArrayDeque<>();
        if (forwardEnds.putIfAbsent(start.id(), forwardEnd) == null) {
            pending.add(start);
        }
        while (!pending.isEmpty()) {
            Section section = pending.remove();
            for (String id : section.neighbours()) {
                if (plan.isSection(id) && !forwardEnds.containsKey(id)) {
                    Section next = plan.section(id);
                    boolean ahead = isForward(section.id(), id);
                    forwardEnds.put(id, ahead ? next.endOpposite(section.id()) : next.endOf(section.id()));
                    pending.add(next);
                }
            }
        }
    }
}
