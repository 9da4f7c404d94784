package org.railproof.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railproof.station.EndPosition;

/**
 * A kind of RailJSON switch. A group is one way that it can lie, and joins pairs of ports. The number of a group, in
 * binary, gives the positions of the switch's machines: points have one, and a double slip one for each end.
 */
record SwitchType(List<String> ports, Map<String, List<Connection>> groups) {

    /** Open in both directions. */
    record Connection(String one, String other) {}

    static Map<String, SwitchType> builtIn() {
        Map<String, SwitchType> types = new LinkedHashMap<>();
        types.put("link", of(List.of("A", "B"), List.of("A_B"), List.of()));
        types.put("point_switch", of(List.of("A", "B1", "B2"), List.of(), List.of("A_B1", "A_B2")));
        List<String> four = List.of("A1", "A2", "B1", "B2");
        types.put("crossing", of(four, List.of("A1_B1", "A2_B2"), List.of()));
        types.put("single_slip_switch", of(four, List.of("A1_B1", "A2_B2"), List.of("A1_B2")));
        types.put("double_slip_switch", of(four, List.of(), List.of("A1_B1", "A1_B2", "A2_B1", "A2_B2")));
        return types;
    }

    /** The group STATIC holds all the straight connections; each of the others is a group under its own name. */
    private static SwitchType of(List<String> ports, List<String> straight, List<String> others) {
        Map<String, List<Connection>> groups = new LinkedHashMap<>();
        if (!straight.isEmpty()) {
            groups.put("STATIC", straight.stream().map(SwitchType::connection).toList());
        }
        others.forEach(name -> groups.put(name, List.of(connection(name))));
        return new SwitchType(ports, groups);
    }

    private static Connection connection(String name) {
        int gap = name.indexOf('_');
        return new Connection(name.substring(0, gap), name.substring(gap + 1));
    }

    int machineCount() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(groups.size() - 1);
    }

    /** How each machine lies for the group. */
    List<EndPosition> positions(String group) {
        int number = List.copyOf(groups.keySet()).indexOf(group);
        List<EndPosition> positions = new ArrayList<>();
        for (int bit = machineCount() - 1; bit >= 0; bit--) {
            positions.add((number >> bit & 1) == 0 ? EndPosition.PLUS : EndPosition.MINUS);
        }
        return positions;
    }
}
