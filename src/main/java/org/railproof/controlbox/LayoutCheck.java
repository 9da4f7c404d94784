package org.railproof.controlbox;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railproof.input.Diagnostics;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;

/**
 * The rules W1, W2 and W6 on the track. The neighbours and the border follow from the boxes; where the file lists them
 * too, the two must agree.
 */
final class LayoutCheck {
    private final Layout layout;
    private final Diagnostics diagnostics;
    private final Map<Pair, YamlNode> listed = new LinkedHashMap<>();
    private final Map<Box, Boolean> stemIsBelow = new HashMap<>();

    /** Two neighbours, in the up direction. */
    private record Pair(String lower, String upper) {
        Pair reversed() {
            return new Pair(upper, lower);
        }

        String words() {
            return lower + " and " + upper;
        }
    }

    private LayoutCheck(Layout layout, Diagnostics diagnostics) {
        this.layout = layout;
        this.diagnostics = diagnostics;
    }

    static void check(Layout layout, YamlFields file, Diagnostics diagnostics) {
        LayoutCheck check = new LayoutCheck(layout, diagnostics);
        file.optional("border").ifPresent(check::compareBorder);
        Optional<YamlNode> neighbours = file.optional("neighbours");
        neighbours.ifPresent(list -> list.list().forEach(check::readPair));
        if (check.everySegmentHasTwoEnds() && check.orient()) {
            check.findCycle();
            neighbours.ifPresent(check::compareNeighbours);
        }
    }

    private boolean everySegmentHasTwoEnds() {
        boolean fine = true;
        for (String segment : layout.segments()) {
            List<Box> boxes = layout.boxesAt(segment);
            Box last = boxes.get(boxes.size() - 1);
            String ids = boxes.stream().map(Box::id).collect(Collectors.joining(", "));
            if (boxes.size() != 2) {
                error(last, "segment " + segment + " needs one box at each end, but has " + ids + " (W6)");
                fine = false;
            } else if (boxes.stream().allMatch(box -> box.branches().isEmpty())) {
                error(last, "segment " + segment + " has no neighbour: " + ids + " are both end boxes (W1)");
            }
        }
        return fine;
    }

    /** Spreads a direction over each connected part, starting where the listed neighbours give one. */
    private boolean orient() {
        for (Box box : layout.boxes()) {
            if (!box.branches().isEmpty() && !stemIsBelow.containsKey(box)) {
                stemIsBelow.put(box, !listed.containsKey(new Pair(box.branches().get(0), box.stem())));
                if (!spreadFrom(box)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean spreadFrom(Box start) {
        Deque<Box> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Box box = pending.pop();
            for (String segment : box.segments()) {
                Box other = layout.opposite(segment, box).orElse(box);
                boolean below = isBelow(segment, box) != segment.equals(other.stem());
                Boolean known = stemIsBelow.putIfAbsent(other, below);
                if (known == null) {
                    pending.push(other);
                } else if (known != below && !other.equals(box)) {
                    error(
                            other,
                            "the track has no one up direction: a train can turn round over segment " + segment
                                    + ", between " + box.id() + " and " + other.id() + " (W1)");
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isBelow(String segment, Box box) {
        return Objects.requireNonNull(stemIsBelow.get(box)) == segment.equals(box.stem());
    }

    private List<Pair> pairs(Box box) {
        return box.branches().stream()
                .filter(branch -> layout.segments().contains(branch))
                .map(branch -> isBelow(branch, box) ? new Pair(branch, box.stem()) : new Pair(box.stem(), branch))
                .toList();
    }

    /** Takes away segments with nothing left below them; what remains lies on a ring or above one. */
    private void findCycle() {
        Map<String, Integer> below = new LinkedHashMap<>();
        layout.segments().forEach(segment -> below.put(segment, 0));
        layout.boxes().forEach(box -> pairs(box).forEach(pair -> below.merge(pair.upper(), 1, Integer::sum)));
        Deque<String> free = new ArrayDeque<>(layout.segments());
        free.removeIf(segment -> below.getOrDefault(segment, 0) > 0);
        while (!free.isEmpty()) {
            String segment = free.pop();
            below.remove(segment);
            layout.boxesAt(segment).stream()
                    .flatMap(box -> pairs(box).stream())
                    .filter(pair -> pair.lower().equals(segment))
                    .forEach(pair -> {
                        if (below.merge(pair.upper(), -1, Integer::sum) == 0) {
                            free.push(pair.upper());
                        }
                    });
        }
        below.keySet().stream()
                .filter(layout.segments()::contains)
                .findFirst()
                .ifPresent(segment -> error(
                        layout.boxesAt(segment).get(0),
                        "the track runs in a ring, through segment " + segment + " or leading to it (W1)"));
    }

    private void readPair(YamlNode node) {
        List<YamlNode> ends = node.list();
        if (ends.size() != 2) {
            node.error("a pair of neighbours has two segments, in the up direction: [s1, s2]");
            return;
        }
        Optional<String> lower = layout.segment(ends.get(0));
        Optional<String> upper = layout.segment(ends.get(1));
        if (lower.isPresent() && upper.isPresent()) {
            listed.put(new Pair(lower.get(), upper.get()), node);
        }
    }

    private void compareNeighbours(YamlNode list) {
        Set<Pair> joined = new HashSet<>();
        for (Box box : layout.boxes()) {
            for (Pair pair : pairs(box)) {
                joined.add(pair);
                if (!listed.containsKey(pair) && !listed.containsKey(pair.reversed())) {
                    list.error(
                            "box " + box.id() + " joins " + pair.words() + ", which are not listed as neighbours (W2)");
                }
            }
        }
        listed.forEach((pair, node) -> {
            if (!joined.contains(pair)) {
                node.error(
                        joined.contains(pair.reversed())
                                ? pair.words() + " are listed against the up direction of the track around them (W1)"
                                : "no box joins " + pair.words() + " (W2)");
            }
        });
    }

    private void compareBorder(YamlNode list) {
        Set<String> border = new HashSet<>();
        for (YamlNode node : list.list()) {
            layout.segment(node).ifPresent(segment -> {
                border.add(segment);
                if (layout.boxesAt(segment).stream()
                        .noneMatch(box -> box.branches().isEmpty())) {
                    node.error("the border segment " + segment + " has no end box (W2)");
                }
            });
        }
        for (Box box : layout.boxes()) {
            if (box.branches().isEmpty() && !border.contains(box.stem())) {
                error(
                        box,
                        "the end box " + box.id() + " stands at " + box.stem() + ", which is not on the border (W2)");
            }
        }
    }

    private void error(Box box, String message) {
        diagnostics.error(layout.position(box), message);
    }
}
