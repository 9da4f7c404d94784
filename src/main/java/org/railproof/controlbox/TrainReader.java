package org.railproof.controlbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railproof.input.Diagnostics;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;

/** Reads one train, derives its boxes from its route, and checks the rules W3 to W5. */
record TrainReader(String id, Layout layout) {

    static List<Train> read(YamlNode node, Layout layout, Diagnostics diagnostics) {
        List<YamlNode.Entry> entries = node.entries();
        if (entries.isEmpty()) {
            node.error("there is no train, so there is nothing to verify");
        }
        List<Train> trains = new ArrayList<>();
        Map<String, String> starts = new HashMap<>();
        for (YamlNode.Entry entry : entries) {
            new TrainReader(entry.key(), layout).read(entry.value()).ifPresent(train -> {
                trains.add(train);
                String other = starts.putIfAbsent(train.segment(0), train.id());
                if (other != null) {
                    diagnostics.error(
                            entry.position(),
                            "trains " + other + " and " + train.id() + " both start on " + train.segment(0) + " (W6)");
                }
            });
        }
        return trains;
    }

    private Optional<Train> read(YamlNode node) {
        YamlFields fields = node.fields("train " + id, "route", "boxes");
        YamlNode routeNode = fields.required("route");
        List<YamlNode> items = routeNode.list();
        List<String> route =
                items.stream().map(layout::segment).flatMap(Optional::stream).toList();
        if (items.size() < 2) {
            routeNode.error("the route of train " + id + " needs at least two segments");
        }
        if (route.size() < Math.max(2, items.size()) || !isSimple(route, routeNode)) {
            return Optional.empty();
        }
        List<Box> boxes = boxesAlong(route, routeNode);
        if (boxes.size() < route.size()) {
            return Optional.empty();
        }
        Train train = new Train(id, route, boxes);
        fields.optional("boxes").ifPresent(listed -> compare(train, listed));
        return Optional.of(train);
    }

    private boolean isSimple(List<String> route, YamlNode node) {
        Set<String> seen = new HashSet<>();
        for (String segment : route) {
            if (!seen.add(segment)) {
                node.error("the route of train " + id + " has " + segment + " twice (W3)");
            }
        }
        return seen.size() == route.size();
    }

    /** One box for each segment, or fewer after an error. */
    private List<Box> boxesAlong(List<String> route, YamlNode node) {
        List<Box> boxes = new ArrayList<>();
        for (int i = 1; i < route.size(); i++) {
            String from = route.get(i - 1);
            String to = route.get(i);
            Optional<Box> joint = layout.boxesAt(from).stream()
                    .filter(box -> box.joins(from, to))
                    .findFirst();
            if (joint.isEmpty()) {
                node.error("train " + id + " goes from " + from + " to " + to + ", which are no neighbours (W3)");
            } else if (!boxes.isEmpty() && joint.get().equals(boxes.get(boxes.size() - 1))) {
                node.error("train " + id + " would reverse on " + from + " and cross "
                        + joint.get().id() + " twice (W4)");
            } else {
                boxes.add(joint.get());
            }
        }
        if (boxes.size() == route.size() - 1) {
            layout.opposite(route.get(boxes.size()), boxes.get(boxes.size() - 1))
                    .ifPresent(boxes::add);
        }
        return boxes;
    }

    private void compare(Train train, YamlNode node) {
        List<String> derived = train.boxes().stream().map(Box::id).toList();
        List<String> listed = node.texts();
        if (!listed.equals(derived)) {
            node.error("train " + id + " lists the boxes " + listed + ", but those at the far ends of its segments are "
                    + derived + " (W5)");
        }
    }
}
