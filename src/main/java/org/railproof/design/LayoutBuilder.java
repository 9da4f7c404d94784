package org.railproof.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.station.EndPosition;
import org.railproof.station.Machine;
import org.railproof.station.Names;
import org.railproof.station.Plan;
import org.railproof.station.Section;
import org.railproof.station.Signal;

/** Collects a track layout, and gives every relay its default name. */
public final class LayoutBuilder {
    private final Names names = new Names(List.of());
    private final List<String> lines = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Machine> machines = new LinkedHashMap<>();
    private final List<Signal> signals = new ArrayList<>();

    public void line(String id) {
        lines.add(id);
    }

    public void plain(String id, String near, String far) {
        section(Section.plain(id, track(id), near, far));
    }

    /** Points with a machine of the same id. */
    public void points(String id, String stem, String plus, String minus) {
        section(Section.points(id, track(id), stem, plus, minus, id));
    }

    /** The track relay for a new section. */
    public String track(String section) {
        return names.track(section);
    }

    /** Adds the section, and those of its machines that are new. */
    public void section(Section section) {
        sections.add(section);
        for (String machine : section.machines()) {
            machines.computeIfAbsent(
                    machine,
                    id -> new Machine(id, names.position(id, EndPosition.PLUS), names.position(id, EndPosition.MINUS)));
        }
    }

    public void signal(String id, String from, String to) {
        signals.add(new Signal(id, from, to, names.green(id), names.red(id)));
    }

    /** A plan without routes. */
    public Plan build(String name) {
        return new Plan(name, lines, sections, List.copyOf(machines.values()), signals, List.of(), List.of());
    }
}
