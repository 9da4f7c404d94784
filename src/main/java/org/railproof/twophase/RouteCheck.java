package org.railproof.twophase;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.twophase.Element.Side;

/** The rules W1, W2, W4, W5 and W7, which concern one train. */
final class RouteCheck {
    private final String id;
    private final Position position;
    private final Layout layout;
    private final Diagnostics diagnostics;
    private boolean broken;

    RouteCheck(String id, Position position, Layout layout, Diagnostics diagnostics) {
        this.id = id;
        this.position = position;
        this.layout = layout;
        this.diagnostics = diagnostics;
    }

    /**
     * The train, unless a breach was reported.
     *
     * @param lengths for the linear sections that are shorter than the train
     */
    Optional<Train> train(Itinerary itinerary, int length, Map<String, Integer> lengths) {
        List<Element> route = itinerary.elements().stream()
                .flatMap(element -> layout.find(element, position).stream())
                .toList();
        if (route.size() < itinerary.elements().size()) {
            return Optional.empty();
        }
        checkShape(route);
        if (broken) {
            return Optional.empty();
        }
        checkDirection(route, itinerary.direction());
        List<Leg> legs = new ArrayList<>();
        for (int k = 0; k < route.size(); k++) {
            Element element = route.get(k);
            legs.add(
                    element.isPoint()
                            ? Leg.point(element.id(), passage(route.get(k - 1), element, route.get(k + 1), itinerary))
                            : Leg.linear(element.id(), lengths.getOrDefault(element.id(), length)));
        }
        checkLengths(legs, length, lengths);
        return broken ? Optional.empty() : Optional.of(new Train(id, length, legs));
    }

    private void checkShape(List<Element> route) {
        if (route.size() < 2) {
            breach("needs a route of at least two elements (W7)");
            return;
        }
        for (Element end : List.of(route.get(0), route.get(route.size() - 1))) {
            if (end.isPoint()) {
                breach("starts or ends on the point " + end.id() + ", not on a linear section (W1)");
            }
        }
        Set<String> seen = new HashSet<>();
        for (int k = 0; k < route.size(); k++) {
            String here = route.get(k).id();
            if (!seen.add(here)) {
                breach("has " + here + " twice on its route (W7)");
            }
            if (k > 0 && route.get(k - 1).sideOf(here).isEmpty()) {
                breach("goes from " + route.get(k - 1).id() + " to " + here + ", which are not connected (W2)");
            }
        }
    }

    private void checkDirection(List<Element> route, Optional<Side> stated) {
        Side direction = stated.or(() -> route.get(0).sideOf(route.get(1).id())).orElseThrow();
        for (int k = 0; k < route.size(); k++) {
            Element element = route.get(k);
            boolean forwards = k == 0
                    ? element.sideOf(route.get(1).id()).equals(Optional.of(direction))
                    : !element.sideOf(route.get(k - 1).id()).equals(Optional.of(direction));
            if (!element.isPoint() && !forwards) {
                breach("runs " + direction.key() + ", but passes " + element.id() + " the other way (W2)");
                return;
            }
        }
    }

    private Lie passage(Element from, Element point, Element to, Itinerary itinerary) {
        List<Side> sides = Stream.of(from, to)
                .flatMap(neighbour -> point.sideOf(neighbour.id()).stream())
                .toList();
        Lie lie = sides.contains(Side.PLUS) ? Lie.PLUS : Lie.MINUS;
        if (!sides.contains(Side.STEM)) {
            breach("passes " + point.id() + " from branch to branch (W2)");
        } else if (itinerary.lies().getOrDefault(point.id(), lie) != lie) {
            breach("asks for " + point.id() + " at " + lie.opposite().label() + ", but its way from " + from.id()
                    + " to " + to.id() + " needs " + lie.label() + " (W2)");
        }
        return lie;
    }

    private void checkLengths(List<Leg> legs, int length, Map<String, Integer> lengths) {
        Set<String> linears = new HashSet<>();
        for (int k = 0; k < legs.size(); k++) {
            Leg leg = legs.get(k);
            String sees = "has the length " + length + ", and gives " + leg.element() + " the length " + leg.length();
            if (leg.length() > length) {
                breach(sees + "; no element may be longer than the train (W4)");
            } else if (leg.length() < length && (k == 0 || k == legs.size() - 1)) {
                breach(sees + "; its first and last sections must be as long as it is (W5)");
            }
            if (leg.lie().isEmpty()) {
                linears.add(leg.element());
            }
        }
        lengths.keySet().stream()
                .filter(element -> !linears.contains(element))
                .forEach(element ->
                        breach("gives a length to " + element + ", which is no linear section on its route"));
    }

    private void breach(String what) {
        broken = true;
        diagnostics.error(position, "train " + id + " " + what);
    }
}
