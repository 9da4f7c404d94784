package org.railproof.twophase;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Suggestions;
import org.railproof.input.YamlFields;
import org.railproof.input.YamlNode;
import org.railproof.twophase.Element.Kind;
import org.railproof.twophase.Element.Side;

/** The track, against which routes are checked. Building it reports neighbours that are unknown or one-sided. */
final class Layout {
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Diagnostics diagnostics;

    Layout(List<Element> all, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        for (Element element : all) {
            if (elements.putIfAbsent(element.id(), element) != null) {
                diagnostics.error(element.position(), "two elements have the id " + element.id());
            }
        }
        elements.values().forEach(this::checkNeighbours);
    }

    static Layout read(YamlFields file, Diagnostics diagnostics) {
        List<Element> all = new ArrayList<>();
        for (YamlNode.Entry entry : file.required("linears").entries()) {
            YamlFields fields = entry.value().fields("section " + entry.key(), "down", "up");
            Map<Side, String> neighbours = new EnumMap<>(Side.class);
            for (Side side : List.of(Side.DOWN, Side.UP)) {
                fields.optional(side.key()).ifPresent(node -> neighbours.put(side, node.text()));
            }
            all.add(new Element(entry.key(), Kind.LINEAR, neighbours, entry.position()));
        }
        for (YamlNode.Entry entry : file.entries("points")) {
            YamlFields fields = entry.value().fields("point " + entry.key(), "stem", "plus", "minus");
            Map<Side, String> neighbours = new EnumMap<>(Side.class);
            for (Side side : List.of(Side.STEM, Side.PLUS, Side.MINUS)) {
                neighbours.put(side, fields.required(side.key()).text());
            }
            neighbours.values().removeIf(String::isBlank);
            all.add(new Element(entry.key(), Kind.POINT, neighbours, entry.position()));
        }
        return new Layout(all, diagnostics);
    }

    private void checkNeighbours(Element element) {
        String id = element.id();
        element.neighbours()
                .forEach((side, other) -> find(other, element.position()).ifPresent(neighbour -> {
                    Optional<Side> back = neighbour.sideOf(id);
                    if (other.equals(id)) {
                        diagnostics.error(element.position(), id + " is its own neighbour");
                    } else if (back.isEmpty()) {
                        diagnostics.error(
                                element.position(),
                                id + " has " + other + " on its " + side.key() + " side, but is no neighbour of "
                                        + other);
                    } else if (!element.isPoint() && back.get() == side) {
                        diagnostics.error(
                                element.position(),
                                id + " and " + other + " each have the other on the " + side.key() + " side");
                    }
                }));
        if (Set.copyOf(element.neighbours().values()).size()
                < element.neighbours().size()) {
            diagnostics.error(element.position(), id + " has one neighbour on two sides");
        }
    }

    /** The element with this id; an unknown one is reported. */
    Optional<Element> find(String id, Position position) {
        if (!elements.containsKey(id) && !id.isBlank()) {
            diagnostics.error(position, "there is no element " + id + Suggestions.didYouMean(id, elements.keySet()));
        }
        return Optional.ofNullable(elements.get(id));
    }

    Network with(List<Train> trains) {
        int points = (int) elements.values().stream().filter(Element::isPoint).count();
        return new Network(elements.size() - points, points, trains);
    }
}
