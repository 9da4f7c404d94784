package org.railproof.importer;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.railproof.importer.RobustRails.Board;
import org.railproof.importer.RobustRails.Condition;
import org.railproof.importer.RobustRails.TableRoute;
import org.railproof.importer.RobustRails.TrackSection;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Position;
import org.railproof.input.Source;
import org.railproof.input.Suggestions;

/** Reads RobustRailS XML, and checks that its parts fit together. */
final class RobustRailsReader {
    private static final List<String> DIRECTIONS = List.of("up", "down");
    private static final List<String> LEGS = List.of("stem", "plus", "minus");
    private static final Map<String, List<String>> CHILDREN = Map.of(
            "interlocking", List.of("network", "routetable"),
            "network", List.of("trackSection", "markerboard"),
            "tracksection", List.of("neighbor"),
            "routetable", List.of("route"),
            "route", List.of("condition"));

    private final Diagnostics diagnostics = new Diagnostics();
    private final Map<String, Integer> unknown = new TreeMap<>();

    private RobustRailsReader() {}

    static RobustRails read(Source source) {
        XmlElement root = XmlElement.parse(source);
        if (root.is("railml")) {
            throw new BadInputException(root.position(), "this is railML, which is not read; expected RobustRailS XML");
        }
        return new RobustRailsReader().interlocking(root.is("interlocking") ? root : only(root, "interlocking"));
    }

    private static XmlElement only(XmlElement parent, String name) {
        List<XmlElement> found = parent.all(name);
        if (found.size() != 1) {
            throw new BadInputException(
                    parent.position(),
                    "RobustRailS XML has one <" + name + "> in <" + parent.name() + ">, but this has " + found.size());
        }
        return found.get(0);
    }

    private RobustRails interlocking(XmlElement interlocking) {
        noteUnknown(interlocking);
        XmlElement network = only(interlocking, "network");
        Map<String, TrackSection> sections = byId(network.all("trackSection"), this::section);
        Map<String, Board> boards = byId(network.all("markerboard"), this::board);
        Map<String, TableRoute> routes = byId(
                interlocking.all("routetable").stream()
                        .flatMap(table -> table.all("route").stream())
                        .toList(),
                this::route);
        diagnostics.throwIfErrors();
        sections.values().forEach(section -> checkNeighbours(section, sections));
        for (Board board : boards.values()) {
            exists("marker board " + board.id(), "track section", board.track(), sections.keySet(), board.position());
        }
        routes.values().forEach(route -> checkRoute(route, sections, boards.keySet(), routes.keySet()));
        diagnostics.throwIfErrors();
        return new RobustRails(
                interlocking.attribute("id").or(() -> network.attribute("id")).orElse("network"),
                List.copyOf(sections.values()),
                List.copyOf(boards.values()),
                List.copyOf(routes.values()),
                unknown);
    }

    /** An element that looks like a misspelt one is an error, since dropping it would change the network. */
    private void noteUnknown(XmlElement parent) {
        List<String> known = CHILDREN.getOrDefault(parent.name().toLowerCase(Locale.ROOT), List.of());
        for (XmlElement child : parent.children()) {
            if (known.stream().anyMatch(child::is)) {
                noteUnknown(child);
            } else if (Suggestions.nearest(child.name(), known).isPresent()) {
                diagnostics.error(
                        child.position(),
                        "unknown element <" + child.name() + ">" + Suggestions.didYouMean(child.name(), known));
            } else {
                unknown.merge(child.name(), 1, Integer::sum);
            }
        }
    }

    private <T> Map<String, T> byId(List<XmlElement> elements, Function<XmlElement, T> reading) {
        Map<String, T> found = new LinkedHashMap<>();
        for (XmlElement element : elements) {
            String id = text(element, "id");
            if (found.putIfAbsent(id, reading.apply(element)) != null && !id.isEmpty()) {
                diagnostics.error(
                        element.position(), "there are two <" + element.name() + "> with the id '" + id + "'");
            }
        }
        return found;
    }

    private TrackSection section(XmlElement element) {
        String id = text(element, "id");
        String type = keyword(element, "type", List.of("linear", "point"));
        Map<String, String> neighbours = new LinkedHashMap<>();
        for (XmlElement neighbour : element.all("neighbor")) {
            String side = keyword(neighbour, "side", type.equals("point") ? LEGS : DIRECTIONS);
            if (neighbours.put(side, text(neighbour, "ref")) != null) {
                diagnostics.error(neighbour.position(), "section " + id + " has two neighbours on the side " + side);
            }
        }
        if (type.equals("point") ? neighbours.size() < LEGS.size() : neighbours.isEmpty()) {
            String needed = type.equals("point") ? "neighbours at stem, plus and minus" : "a neighbour";
            diagnostics.error(element.position(), "section " + id + " needs " + needed);
        }
        Optional<String> machine = element.attribute("pointMachine");
        if (machine.isEmpty()) {
            // Without it, points that share a machine would silently get one each.
            Suggestions.nearest("pointmachine", element.attributes().keySet())
                    .ifPresent(written -> diagnostics.error(
                            element.position(), "unknown attribute '" + written + "'; did you mean 'pointMachine'?"));
        }
        return new TrackSection(id, type, neighbours, machine, element.position());
    }

    private Board board(XmlElement element) {
        return new Board(
                text(element, "id"),
                text(element, "track"),
                keyword(element, "mounted", DIRECTIONS),
                element.position());
    }

    private TableRoute route(XmlElement element) {
        return new TableRoute(
                text(element, "id"),
                text(element, "source"),
                text(element, "destination"),
                keyword(element, "dir", DIRECTIONS),
                element.all("condition").stream().map(this::condition).toList(),
                element.position());
    }

    private Condition condition(XmlElement element) {
        String type = keyword(element, "type", List.of("point", "trackvacancy", "signal", "mutualblocking"));
        String value = type.equals("point") ? keyword(element, "val", List.of("plus", "minus")) : "";
        return new Condition(type, text(element, "ref"), value, element.position());
    }

    private void checkNeighbours(TrackSection section, Map<String, TrackSection> sections) {
        String owner = "section " + section.id();
        for (String id : section.neighbours().values()) {
            exists(owner, "track section", id, sections.keySet(), section.position());
            TrackSection neighbour = sections.get(id);
            if (neighbour != null && !neighbour.neighbours().containsValue(section.id())) {
                diagnostics.error(section.position(), owner + " has the neighbour " + id + ", which does not name it");
            }
        }
    }

    private void checkRoute(
            TableRoute route, Map<String, TrackSection> sections, Set<String> boards, Set<String> routes) {
        String owner = "route " + route.id();
        exists(owner, "marker board", route.source(), boards, route.position());
        exists(owner, "marker board", route.destination(), boards, route.position());
        for (Condition condition : route.conditions()) {
            switch (condition.type()) {
                case "signal" -> exists(owner, "marker board", condition.ref(), boards, condition.position());
                case "mutualblocking" -> exists(owner, "route", condition.ref(), routes, condition.position());
                default -> exists(owner, "track section", condition.ref(), sections.keySet(), condition.position());
            }
            TrackSection section = sections.get(condition.ref());
            if (condition.type().equals("point") && section != null && !section.isPoint()) {
                diagnostics.error(
                        condition.position(), owner + " gives a position to " + section.id() + ", which is linear");
            }
        }
    }

    private void exists(String owner, String kind, String id, Collection<String> ids, Position position) {
        if (!ids.contains(id)) {
            diagnostics.error(
                    position,
                    owner + " names the " + kind + " '" + id + "', which does not exist"
                            + Suggestions.didYouMean(id, ids));
        }
    }

    private String text(XmlElement element, String key) {
        if (element.attribute(key).isEmpty()) {
            String hint = Suggestions.didYouMeanItBy(key, element.attributes().keySet());
            diagnostics.error(element.position(), "<" + element.name() + "> lacks the attribute '" + key + "'" + hint);
        }
        return element.attribute(key).orElse("");
    }

    private String keyword(XmlElement element, String key, List<String> keywords) {
        String written = text(element, key);
        String word = written.toLowerCase(Locale.ROOT);
        if (!word.isEmpty() && !keywords.contains(word)) {
            diagnostics.error(
                    element.position(),
                    key + " must be " + String.join(" or ", keywords) + ", but is '" + written + "'"
                            + Suggestions.didYouMean(word, keywords));
        }
        return word;
    }
}
