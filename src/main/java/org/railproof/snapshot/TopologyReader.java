package org.railproof.snapshot;

import static org.railproof.snapshot.Topology.OPEN_LINE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Suggestions;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;
import org.railproof.snapshot.Topology.Crossing;
import org.railproof.snapshot.Topology.Move;
import org.railproof.snapshot.Topology.Points;

/** Reads a topology, and checks the rules T1 to T8 that its form does not already enforce. */
final class TopologyReader {
    private final Diagnostics diagnostics;
    private final Map<String, Position> firstMention = new LinkedHashMap<>();
    private final Set<String> onCrossings = new HashSet<>();
    private final Topology topology =
            new Topology(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>(), new LinkedHashMap<>());

    TopologyReader(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    Topology read(YamlFields file) {
        YamlNode chains = file.required("chains");
        chains.list().forEach(this::readChain);
        if (firstMention.isEmpty()) {
            chains.error("the station has no sections");
        }
        file.entries("points").forEach(this::readPoints);
        firstMention.forEach(this::checkDegree);
        file.optional("crossings").ifPresent(list -> list.list().forEach(this::readCrossing));
        file.entries("signals").forEach(this::readSignal);
        return topology;
    }

    /** Reports a name that is no section. */
    static boolean isSection(Topology topology, YamlNode name) {
        boolean known = topology.neighbours().containsKey(name.text());
        if (!known && !name.text().isEmpty()) {
            name.error("there is no section '" + name.text() + "'"
                    + Suggestions.didYouMean(name.text(), topology.neighbours().keySet()));
        }
        return known;
    }

    private void readChain(YamlNode chain) {
        List<YamlNode> names = chain.list();
        if (names.size() < 2) {
            chain.error("a chain lists at least two sections");
        }
        for (int i = 0; i < names.size(); i++) {
            String section = names.get(i).text();
            firstMention.putIfAbsent(section, names.get(i).position());
            if (section.equals(OPEN_LINE)) {
                names.get(i).error("the name '" + OPEN_LINE + "' is reserved for the open line");
            } else if (i > 0 && section.equals(names.get(i - 1).text())) {
                names.get(i).error("section " + section + " cannot adjoin itself (T1)");
            } else if (i > 0) {
                join(names.get(i - 1).text(), section);
                join(section, names.get(i - 1).text());
            }
        }
    }

    private void join(String from, String to) {
        List<String> neighbours = topology.neighbours().computeIfAbsent(from, key -> new ArrayList<>());
        if (!neighbours.contains(to)) {
            neighbours.add(to);
        }
    }

    private void readPoints(YamlNode.Entry entry) {
        String section = entry.key();
        YamlFields fields = entry.value().fields("points " + section, "left", "right");
        YamlNode left = fields.required("left");
        YamlNode right = fields.required("right");
        if (!topology.neighbours().containsKey(section)) {
            diagnostics.error(
                    entry.position(),
                    "points " + section + " are in no chain" + Suggestions.didYouMean(section, firstMention.keySet()));
            return;
        }
        for (YamlNode branch : List.of(left, right)) {
            if (isSection(topology, branch) && !topology.neighboursOf(section).contains(branch.text())) {
                branch.error("branch " + branch.text() + " does not adjoin points " + section + " (T2)");
            }
        }
        if (left.text().equals(right.text())) {
            right.error("points " + section + " need two different branches (T4)");
        }
        topology.points().put(section, new Points(section, left.text(), right.text()));
    }

    private void checkDegree(String section, Position position) {
        List<String> neighbours = topology.neighboursOf(section);
        String found = ", but it adjoins " + String.join(", ", neighbours) + " (T3)";
        if (topology.points().containsKey(section)) {
            if (neighbours.size() != 3) {
                diagnostics.error(position, "section " + section + " has points and needs three neighbours" + found);
            }
        } else if (neighbours.size() > 2) {
            diagnostics.error(position, "section " + section + " has no points and may have two neighbours" + found);
        }
    }

    private void readCrossing(YamlNode pair) {
        List<YamlNode> names = pair.list();
        if (names.size() != 2) {
            pair.error("a crossing is a pair of sections, such as [17s, 17b]");
            return;
        }
        String one = names.get(0).text();
        String other = names.get(1).text();
        if (one.equals(other) || topology.neighboursOf(one).contains(other)) {
            pair.error("sections " + one + " and " + other + " cannot cross: they are the same or adjoin (T5)");
            return;
        }
        for (YamlNode name : names) {
            if (isSection(topology, name) && topology.points().containsKey(name.text())) {
                name.error("section " + name.text() + " has points, and cannot be on a crossing (T5)");
            }
            if (!onCrossings.add(name.text())) {
                name.error("section " + name.text() + " is on two crossings (T6)");
            }
        }
        topology.crossings().add(new Crossing(one, other));
    }

    private void readSignal(YamlNode.Entry entry) {
        String signal = "signal " + entry.key();
        YamlFields fields = entry.value().fields(signal, "from", "to");
        List<YamlNode> ends = List.of(fields.required("from"), fields.required("to"));
        Move move = new Move(ends.get(0).text(), ends.get(1).text());
        long unknown = ends.stream()
                .filter(end -> !end.text().equals(OPEN_LINE) && !isSection(topology, end))
                .count();
        if (unknown == 0 && !isPlaceForSignal(move)) {
            diagnostics.error(
                    entry.position(),
                    signal + " cannot stand between " + move.from() + " and " + move.to()
                            + ": it needs adjoining sections, or the open line and the end of a track (T8)");
        }
        String rival = topology.signals().putIfAbsent(move, entry.key());
        if (rival != null) {
            diagnostics.error(entry.position(), signal + " governs the same move as signal " + rival);
        }
    }

    private boolean isPlaceForSignal(Move move) {
        if (move.from().equals(OPEN_LINE) || move.to().equals(OPEN_LINE)) {
            String inner = move.from().equals(OPEN_LINE) ? move.to() : move.from();
            return topology.neighboursOf(inner).size() == 1;
        }
        return topology.neighboursOf(move.from()).contains(move.to());
    }
}
