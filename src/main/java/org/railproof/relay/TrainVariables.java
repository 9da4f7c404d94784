package org.railproof.relay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.station.Names;
import org.railproof.station.Passage;
import org.railproof.station.Plan;
import org.railproof.station.Section;

/** The variables that say where the trains are. Sections and lines are given by id. */
public final class TrainVariables {
    private static final Type COUNT = new Type.Range(0, 2);

    private final Orientation orientation;
    private final Map<String, OnSection> sections = new HashMap<>();
    private final Map<List<String>, Variable> joints = new HashMap<>();

    private record OnSection(Variable count, Variable forward, Variable backward, Map<Passage, Variable> via) {}

    TrainVariables(ModelBuilder model, Plan plan, Names names) {
        orientation = new Orientation(plan);
        for (Section section : plan.sections()) {
            String id = section.id();
            Variable count = model.state(names.distinct("cnt_" + id), COUNT, 0);
            Variable forward = model.bool(names.distinct("fwd_" + id), false);
            Variable backward = model.bool(names.distinct("bwd_" + id), false);
            Map<Passage, Variable> via = new LinkedHashMap<>();
            if (hasParallelPassages(section)) {
                for (Passage passage : section.passages()) {
                    String name = names.distinct("via_" + id + "_" + passage.from() + "_" + passage.to());
                    via.put(passage, model.bool(name, false));
                }
            }
            sections.put(id, new OnSection(count, forward, backward, Collections.unmodifiableMap(via)));
            for (String next : section.neighbours()) {
                if (plan.isSection(next) && !sections.containsKey(next)) {
                    Variable joint = model.bool(names.distinct("con_" + id + "_" + next), false);
                    joints.put(List.of(id, next), joint);
                    joints.put(List.of(next, id), joint);
                }
            }
        }
    }

    private static boolean hasParallelPassages(Section section) {
        List<Passage> earlier = new ArrayList<>();
        for (Passage passage : section.passages()) {
            if (!earlier.stream().allMatch(passage::excludes)) {
                return true;
            }
            earlier.add(passage);
        }
        return false;
    }

    /** The trains on the section: 0, 1, or 2 for two or more. */
    public Variable count(String section) {
        return on(section).count();
    }

    /** One train lies across the joint, in either order of the two; empty at a line. */
    public Optional<Variable> joint(String section, String neighbour) {
        return Optional.ofNullable(joints.get(List.of(section, neighbour)));
    }

    /** The heading bit for the end at which the neighbour lies. */
    public Variable headingTo(String section, String neighbour) {
        OnSection here = on(section);
        return orientation.isForward(section, neighbour) ? here.forward() : here.backward();
    }

    /** The heading bit for the other end, which may be a buffer stop. */
    public Variable headingFrom(String section, String neighbour) {
        OnSection here = on(section);
        return orientation.isForward(section, neighbour) ? here.backward() : here.forward();
    }

    /** Both heading bits, forward first. */
    public List<Variable> headings(String section) {
        return List.of(on(section).forward(), on(section).backward());
    }

    /**
     * For each passage, whether the train is on it. Empty unless two passages can be set at once, as on a crossing:
     * elsewhere the points tell.
     */
    public Map<Passage, Variable> via(String section) {
        return on(section).via();
    }

    private OnSection on(String section) {
        return Objects.requireNonNull(sections.get(section), section);
    }
}
