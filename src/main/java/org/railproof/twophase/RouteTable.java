package org.railproof.twophase;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railproof.importer.RobustRails;
import org.railproof.importer.RobustRails.Board;
import org.railproof.importer.RobustRails.TableRoute;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;
import org.railproof.input.YamlNode;
import org.railproof.twophase.Element.Kind;
import org.railproof.twophase.Element.Side;

/** The layout and the routes of a RobustRailS file. */
final class RouteTable {
    private final Layout layout;
    private final Map<String, Board> boards = new HashMap<>();
    private final Map<String, TableRoute> routes = new LinkedHashMap<>();
    private final Diagnostics diagnostics;

    RouteTable(Source xml, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        RobustRails network = RobustRails.read(xml);
        layout = new Layout(network.sections().stream().map(RouteTable::element).toList(), diagnostics);
        network.boards().forEach(board -> boards.put(board.id(), board));
        network.routes().forEach(route -> routes.put(route.id(), route));
    }

    private static Element element(RobustRails.TrackSection section) {
        Map<Side, String> neighbours = new EnumMap<>(Side.class);
        section.neighbours().forEach((side, id) -> neighbours.put(Side.of(side), id));
        return new Element(section.id(), section.isPoint() ? Kind.POINT : Kind.LINEAR, neighbours, section.position());
    }

    Layout layout() {
        return layout;
    }

    /** The listed routes, end to end; empty if one is unknown or does not go on from the one before. */
    Optional<Itinerary> join(YamlNode list) {
        List<Itinerary> parts = new ArrayList<>();
        List<YamlNode> items = list.list();
        for (YamlNode item : items) {
            TableRoute route = routes.get(item.text());
            if (route == null) {
                item.error("the network has no route " + item.text()
                        + Suggestions.didYouMean(item.text(), routes.keySet()));
            } else {
                parts.add(expand(route));
            }
        }
        if (items.isEmpty()) {
            list.error("a train needs at least one route");
        }
        if (items.isEmpty() || parts.size() < items.size()) {
            return Optional.empty();
        }
        Itinerary first = parts.get(0);
        List<String> elements = new ArrayList<>(first.elements());
        Map<String, Lie> lies = new HashMap<>(first.lies());
        for (int i = 1; i < parts.size(); i++) {
            Itinerary part = parts.get(i);
            String start = part.elements().get(0);
            String reached = elements.get(elements.size() - 1);
            String route = "route " + items.get(i).text();
            if (!part.direction().equals(first.direction())) {
                items.get(i).error(route + " runs against route " + items.get(0).text());
                return Optional.empty();
            }
            if (!start.equals(reached)) {
                items.get(i).error(route + " starts on " + start + ", but the route before it ends on " + reached);
                return Optional.empty();
            }
            elements.addAll(part.elements().subList(1, part.elements().size()));
            lies.putAll(part.lies());
        }
        return Optional.of(new Itinerary(elements, first.direction(), lies));
    }

    private Itinerary expand(TableRoute route) {
        Board source = Objects.requireNonNull(boards.get(route.source()));
        Board destination = Objects.requireNonNull(boards.get(route.destination()));
        List<String> elements = new ArrayList<>(List.of(source.track()));
        route.conditions("trackvacancy").forEach(condition -> elements.add(condition.ref()));
        if (!route.dir().equals(source.mounted())) {
            breach(route, "runs " + route.dir() + ", but its board " + source.id() + " is mounted " + source.mounted());
        }
        String end = elements.get(elements.size() - 1);
        if (!end.equals(destination.track())) {
            breach(route, "ends on " + end + ", but its board " + destination.id() + " is on " + destination.track());
        }
        return new Itinerary(elements, Optional.of(Side.of(source.mounted())), lies(route, elements));
    }

    /** A condition on a point off the path is flank protection, which this protocol does not have. */
    private Map<String, Lie> lies(TableRoute route, List<String> elements) {
        Map<String, Lie> lies = new HashMap<>();
        for (RobustRails.Condition condition : route.conditions("point")) {
            Lie lie = Lie.valueOf(condition.val().toUpperCase(Locale.ROOT));
            if (lies.put(condition.ref(), lie) == lie.opposite()) {
                breach(route, "asks for both positions of " + condition.ref());
            }
        }
        for (String id : elements) {
            if (!lies.containsKey(id)
                    && layout.find(id, route.position())
                            .filter(Element::isPoint)
                            .isPresent()) {
                breach(route, "passes the point " + id + ", but gives no position for it");
            }
        }
        lies.keySet().retainAll(Set.copyOf(elements));
        return lies;
    }

    private void breach(TableRoute route, String what) {
        diagnostics.error(route.position(), "route " + route.id() + " " + what);
    }
}
