package org.railproof.twophase;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Suggestions;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;

/**
 * Reads the trains, and checks the rules W3 and W6, which concern pairs of them.
 *
 * @param table the routes that trains may name, where the layout comes from an XML file
 */
record TrainReader(Layout layout, Optional<RouteTable> table, Diagnostics diagnostics) {
    private static final int MOST_TRAINS = 100;
    private static final int LONGEST_TRAIN = 1_000;

    List<Train> read(YamlNode node) {
        List<YamlNode.Entry> entries = node.entries();
        if (entries.isEmpty() || entries.size() > MOST_TRAINS) {
            node.error("there are " + entries.size() + " trains, but there must be from 1 to " + MOST_TRAINS);
            return List.of();
        }
        List<Train> trains = new ArrayList<>();
        for (YamlNode.Entry entry : entries) {
            read(entry).ifPresent(train -> {
                trains.forEach(earlier -> compareEnds(earlier, train, entry.position()));
                trains.forEach(earlier -> compareLengths(earlier, train, entry.position()));
                trains.add(train);
            });
        }
        return trains;
    }

    private Optional<Train> read(YamlNode.Entry entry) {
        YamlFields fields = entry.value()
                .fields("train " + entry.key(), "route", "routes", "direction", "positions", "length", "lengths");
        int length = fields.optional("length")
                .map(node -> node.integer(2, LONGEST_TRAIN))
                .orElse(Train.USUAL_LENGTH);
        Map<String, Integer> lengths = new LinkedHashMap<>();
        fields.entries("lengths")
                .forEach(each -> lengths.put(each.key(), each.value().integer(1, LONGEST_TRAIN)));
        Optional<Itinerary> itinerary = fields.has("routes") ? fromTable(fields) : spelledOut(fields);
        RouteCheck check = new RouteCheck(entry.key(), entry.position(), layout, diagnostics);
        return itinerary.flatMap(stated -> check.train(stated, length, lengths));
    }

    private Optional<Itinerary> fromTable(YamlFields fields) {
        YamlNode routes = fields.required("routes");
        for (String key : List.of("route", "direction", "positions")) {
            fields.optional(key).ifPresent(node -> node.error("'" + key + "' cannot be given with 'routes'"));
        }
        if (table.isEmpty()) {
            routes.error("'routes' names routes of an XML file, but there is no 'network'; did you mean 'route'?");
        }
        return table.flatMap(known -> known.join(routes));
    }

    private Optional<Itinerary> spelledOut(YamlFields fields) {
        YamlNode route = fields.required("route");
        List<String> elements = route.texts();
        Map<String, Lie> lies = new HashMap<>();
        for (YamlNode.Entry entry : fields.entries("positions")) {
            entry.value().keyword(Lie.class).ifPresent(lie -> lies.put(entry.key(), lie));
            if (!elements.contains(entry.key())) {
                entry.value()
                        .error(entry.key() + " is not on the route" + Suggestions.didYouMean(entry.key(), elements));
            } else if (layout.find(entry.key(), entry.position())
                    .filter(found -> !found.isPoint())
                    .isPresent()) {
                entry.value().error(entry.key() + " is no point, so it has no position");
            }
        }
        Optional<Element.Side> direction = fields.optional("direction")
                .flatMap(node -> node.keyword("up", "down"))
                .map(Element.Side::of);
        if (route.isEmpty()) {
            route.error("a train needs a route of at least two elements (W7)");
        }
        return route.isList() ? Optional.of(new Itinerary(elements, direction, lies)) : Optional.empty();
    }

    private void compareEnds(Train one, Train other, Position position) {
        String both = "trains " + one.id() + " and " + other.id();
        String start = one.element(0);
        String end = one.element(one.lastLeg());
        if (start.equals(other.element(0))) {
            diagnostics.error(position, both + " both start on " + start + " (W3)");
        }
        if (end.equals(other.element(other.lastLeg()))) {
            diagnostics.error(position, both + " both end on " + end + " (W3)");
        }
        if (end.equals(other.element(0)) && start.equals(other.element(other.lastLeg()))) {
            diagnostics.error(
                    position, both + " each start where the other ends, on " + start + " and " + end + " (W3)");
        }
    }

    private void compareLengths(Train one, Train other, Position position) {
        Train longer = one.length() >= other.length() ? one : other;
        Train shorter = longer.equals(one) ? other : one;
        Map<String, Integer> lengths = new HashMap<>();
        longer.legs().forEach(leg -> lengths.put(leg.element(), leg.length()));
        for (Leg leg : shorter.legs()) {
            int length = lengths.getOrDefault(leg.element(), leg.length());
            int due = Math.min(length, shorter.length());
            if (leg.length() != due) {
                diagnostics.error(
                        position,
                        leg.element() + " has the length " + length + " for train " + longer.id() + ", so it needs "
                                + due + " for train " + shorter.id() + ", not " + leg.length() + " (W6)");
            }
        }
    }
}
