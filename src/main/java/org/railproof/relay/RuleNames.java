package org.railproof.relay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railproof.station.EndPosition;
import org.railproof.station.Names;
import org.railproof.station.Plan;
import org.railproof.station.Section;

/** The names of the environment's rules. Where ids would give two rules one name, the later one gets a suffix. */
public final class RuleNames {
    private final Plan plan;
    private final Names names = new Names(List.of());
    private final Map<List<String>, String> given = new HashMap<>();

    RuleNames(Plan plan) {
        this.plan = plan;
    }

    /** The front of a train moves into a section. From a line, the rule exists only where a signal stands. */
    public String enter(String from, String to) {
        return name("enter_", to, "_from_", from);
    }

    /** The same, against the points. The rule exists only where {@link StationTerms#set} can be false. */
    public String derail(String from, String to) {
        return name("enter_", to, "_from_", from, "_derail");
    }

    /** The rear of a train clears a section. */
    public String leave(String from, String to) {
        return name("leave_", from, "_to_", to);
    }

    /** A train reverses. The rule exists only where a signal stands from one section to the other. */
    public String turn(String section, String towards) {
        return name("change_direction_at_", section, "_towards_", towards);
    }

    /** The machine starts to move out of a position. */
    public String unseat(String machine, EndPosition from) {
        return machineRule(from + "ToIntermediate", machine);
    }

    /** The machine comes to rest in a position. */
    public String seat(String machine, EndPosition to) {
        return machineRule(to == EndPosition.PLUS ? "intermediateToPlus" : "intermediateToMinus", machine);
    }

    public String lowerBarriers(String levelCrossing) {
        return name("barriersDown_", levelCrossing);
    }

    public String raiseBarriers(String levelCrossing) {
        return name("barriersUp_", levelCrossing);
    }

    public String push(String button) {
        return "pushButton_" + button;
    }

    String toggle(String input) {
        return "toggle_" + input;
    }

    String timeout(String timer) {
        return "timeout_" + timer;
    }

    /** Plain points with a machine of their own go by their section's id; any other machine by its own. */
    private String label(String machine) {
        return plan.pointsOwning(machine).map(Section::id).orElse(machine);
    }

    private String name(String... parts) {
        return remembered(List.of(parts), String.join("", parts));
    }

    private String machineRule(String prefix, String machine) {
        return remembered(List.of(prefix, machine), prefix + label(machine));
    }

    private synchronized String remembered(List<String> key, String wanted) {
        return given.computeIfAbsent(key, absent -> names.distinct(wanted));
    }
}
