package org.railproof.controlbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Suggestions;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;

/** The boxes of a file, with their lines and the segments that they name. It may still break {@link LayoutCheck}. */
final class Layout {
    private final Map<Box, Position> positions = new LinkedHashMap<>();
    private final Map<String, List<Box>> boxesAt = new LinkedHashMap<>();

    private Layout() {}

    static Layout read(YamlNode boxes, Diagnostics diagnostics) {
        Layout layout = new Layout();
        for (YamlNode.Entry entry : boxes.entries()) {
            Box box = readBox(entry, diagnostics);
            layout.positions.put(box, entry.position());
            box.segments().stream()
                    .distinct()
                    .filter(segment -> !segment.isBlank())
                    .forEach(segment -> layout.boxesAt
                            .computeIfAbsent(segment, key -> new ArrayList<>())
                            .add(box));
        }
        if (layout.positions.isEmpty()) {
            boxes.error("the network has no box (W1)");
        }
        return layout;
    }

    private static Box readBox(YamlNode.Entry entry, Diagnostics diagnostics) {
        String owner = "box " + entry.key();
        YamlFields fields = entry.value().fields(owner, "stem", "branches", "linked");
        List<String> branches = fields.texts("branches");
        Optional<String> linked = fields.optional("linked")
                .map(YamlNode::text)
                .or(() -> branches.stream().findFirst());
        Box box = new Box(entry.key(), fields.required("stem").text(), branches, linked);
        if (branches.size() > 2) {
            diagnostics.error(entry.position(), owner + " has " + branches.size() + " branches, but may have two (W6)");
        }
        if (Set.copyOf(box.segments()).size() < box.segments().size()) {
            diagnostics.error(entry.position(), owner + " names a segment twice among " + box.segments() + " (W6)");
        }
        linked.filter(branch -> !branches.contains(branch))
                .ifPresent(branch -> diagnostics.error(
                        entry.position(),
                        owner + " is linked to " + branch + ", which is none of its branches (W6)"
                                + Suggestions.didYouMean(branch, branches)));
        return box;
    }

    List<Box> boxes() {
        return List.copyOf(positions.keySet());
    }

    Set<String> segments() {
        return boxesAt.keySet();
    }

    List<Box> boxesAt(String segment) {
        return boxesAt.getOrDefault(segment, List.of());
    }

    /** The box at the other end of the segment. */
    Optional<Box> opposite(String segment, Box box) {
        return boxesAt(segment).stream().filter(other -> !other.equals(box)).findFirst();
    }

    Position position(Box box) {
        return Objects.requireNonNull(positions.get(box));
    }

    /** The segment that the node names; an unknown one is reported. */
    Optional<String> segment(YamlNode node) {
        String id = node.text();
        if (!boxesAt.containsKey(id) && !id.isBlank()) {
            node.error("no box stands at a segment " + id + Suggestions.didYouMean(id, segments()));
        }
        return Optional.of(id).filter(boxesAt::containsKey);
    }
}
