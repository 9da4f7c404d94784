package org.railproof.drawing.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.railproof.drawing.layout.Port.Course;
import org.railproof.drawing.layout.Port.End;
import org.railproof.drawing.layout.Port.Tie;
import org.railproof.station.EndPosition;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Passage;
import org.railproof.station.Plan;
import org.railproof.station.Section;

/** Takes a plan's sections apart into simple parts, and ties their ports together. */
final class Trackwork {
    final List<Node> nodes = new ArrayList<>();
    final List<Tie> ties = new ArrayList<>();
    private final Plan plan;
    private final Map<Leg, Port> legs = new LinkedHashMap<>();

    private record Leg(String section, String neighbour) {
        Leg opposite() {
            return new Leg(/* section= */ neighbour, /* neighbour= */ section);
        }
    }

    Trackwork(Plan plan) {
        this.plan = plan;
        Map<String, Node> lines = new HashMap<>();
        plan.lines().forEach(line -> lines.put(line, add(new Part.Line(line))));
        plan.sections().forEach(this::build);
        plan.levelCrossings().forEach(this::addRoads);
        legs.forEach((leg, port) -> {
            Node line = lines.remove(leg.neighbour());
            if (plan.isLine(leg.neighbour())) {
                // A line that several sections adjoin is drawn once for each.
                Node end = line == null ? add(new Part.Line(leg.neighbour())) : line;
                ties.add(new Tie(new Port(end, End.FAR, Course.STRAIGHT, new Way(leg.neighbour(), List.of())), port));
            } else if (leg.section().compareTo(leg.neighbour()) < 0) {
                ties.add(new Tie(port, Objects.requireNonNull(legs.get(leg.opposite()))));
            }
        });
    }

    Node add(Part part) {
        Node node = new Node(part, nodes.size());
        nodes.add(node);
        return node;
    }

    private void build(Section section) {
        switch (section.kind()) {
            case CROSSING, SINGLE_SLIP, DOUBLE_SLIP -> buildPiece(section.passages(), () -> buildCrossing(section));
            case PLAIN, POINTS, COMPOUND -> {
                if (section.passages().isEmpty()) {
                    buildPiece(List.of(), () -> buildBufferStop(section));
                } else if (hasOneThroat(section)) {
                    buildPiece(section.passages(), () -> buildThroat(section));
                } else {
                    Pieces.of(section).forEach(piece -> buildPiece(piece, () -> buildFans(section, piece)));
                }
            }
        }
    }

    /** The first node of each piece carries the section's name. */
    private void buildPiece(List<Passage> piece, Runnable builder) {
        int first = nodes.size();
        builder.run();
        nodes.get(first).named = true;
        nodes.get(first).piece = piece;
    }

    private void buildBufferStop(Section section) {
        Port port = port(add(new Part.Plain(section)), End.NEAR, Course.STRAIGHT, section, List.of());
        legs.put(new Leg(section.id(), section.near().get(0)), port);
    }

    private void buildCrossing(Section section) {
        Node node = add(new Part.Crossing(section));
        int first = levelness(section, 0);
        int second = levelness(section, 1);
        for (String neighbour : section.neighbours()) {
            int way = section.endOf(neighbour).indexOf(neighbour);
            // In the middle of a scissors crossover neither way is level.
            boolean level = first + second > 0 && way == (first >= second ? 0 : 1);
            End end = section.near().contains(neighbour) ? End.NEAR : End.FAR;
            legs.put(
                    new Leg(section.id(), neighbour),
                    port(
                            node,
                            end,
                            level ? Course.STRAIGHT : Course.DIVERGING,
                            section,
                            section.passagesFrom(neighbour)));
        }
    }

    /** How well the neighbours of one way over a crossing would lie level with it. */
    private int levelness(Section crossing, int way) {
        return levelness(plan.section(crossing.near().get(way)), crossing.id())
                + levelness(plan.section(crossing.far().get(way)), crossing.id());
    }

    /** A diverging branch is never level, another crossing may be, and all else is. */
    private int levelness(Section neighbour, String crossing) {
        return switch (neighbour.kind()) {
            case POINTS ->
                neighbour.far().indexOf(crossing) == (straightOf(neighbour) == EndPosition.PLUS ? 1 : 0) ? 0 : 2;
            case CROSSING, SINGLE_SLIP, DOUBLE_SLIP -> 1;
            case PLAIN, COMPOUND -> 2;
        };
    }

    /** Plus runs straight on, unless two points form a crossover with their plus branches. */
    private EndPosition straightOf(Section section) {
        boolean swapped = section.kind() == Section.Kind.POINTS
                && isCrossoverEnd(section, section.far().get(0))
                && isCrossoverEnd(plan.section(section.far().get(0)), section.id());
        return swapped ? EndPosition.MINUS : EndPosition.PLUS;
    }

    /** Whether these are points whose branch to the neighbour, and only that one, meets another branch. */
    private boolean isCrossoverEnd(Section points, String neighbour) {
        return points.kind() == Section.Kind.POINTS
                && points.far().stream()
                        .allMatch(branch -> plan.section(branch).isBranch(points.id()) == branch.equals(neighbour));
    }

    /** Whether all ways first merge into one track and then part again, as over two points that lie toe to toe. */
    private static boolean hasOneThroat(Section section) {
        return section.passages().size()
                        == section.near().size() * section.far().size()
                && dividingMachine(section, grouped(section.passages(), Passage::from))
                        .isPresent()
                && dividingMachine(section, grouped(section.passages(), Passage::to))
                        .isPresent();
    }

    private void buildThroat(Section section) {
        Port merged = fan(
                section,
                grouped(section.passages(), Passage::from),
                End.FAR,
                (ways, port) -> legs.put(new Leg(section.id(), ways.get(0).from()), port));
        Port parting = fan(
                section,
                grouped(section.passages(), Passage::to),
                End.NEAR,
                (ways, port) -> legs.put(new Leg(section.id(), ways.get(0).to()), port));
        ties.add(new Tie(merged, parting));
    }

    /** Each neighbour with several ways gets a fan of points, and each way joins the tips of its two fans. */
    private void buildFans(Section section, List<Passage> piece) {
        Map<Passage, Port> nearTips = fans(section, grouped(piece, Passage::from), End.NEAR);
        Map<Passage, Port> farTips = fans(section, grouped(piece, Passage::to), End.FAR);
        for (Passage passage : piece) {
            Port near = nearTips.get(passage);
            Port far = farTips.get(passage);
            if (near != null && far != null) {
                ties.add(new Tie(near, far));
            } else if (near != null) {
                legs.put(new Leg(section.id(), passage.to()), near);
            } else if (far != null) {
                legs.put(new Leg(section.id(), passage.from()), far);
            } else {
                Node node = add(new Part.Plain(section));
                legs.put(
                        new Leg(section.id(), passage.from()),
                        port(node, End.NEAR, Course.STRAIGHT, section, List.of(passage)));
                legs.put(
                        new Leg(section.id(), passage.to()),
                        port(node, End.FAR, Course.STRAIGHT, section, List.of(passage)));
            }
        }
    }

    private Map<Passage, Port> fans(Section section, List<List<Passage>> byNeighbour, End stem) {
        Function<Passage, String> neighbour = stem == End.NEAR ? Passage::from : Passage::to;
        Map<Passage, Port> tips = new HashMap<>();
        for (List<Passage> ways : byNeighbour) {
            if (ways.size() > 1) {
                Port root = fan(
                        section, ways.stream().map(List::of).toList(), stem, (way, port) -> tips.put(way.get(0), port));
                legs.put(new Leg(section.id(), neighbour.apply(ways.get(0))), root);
            }
        }
        return tips;
    }

    /** A tree of points with a tip for each of two or more bundles of passages. Returns its stem. */
    private Port fan(Section section, List<List<Passage>> bundles, End stem, BiConsumer<List<Passage>, Port> tip) {
        Optional<String> machine = dividingMachine(section, bundles);
        Node node = add(new Part.Points(section, machine.orElse("?"), straightOf(section)));
        for (EndPosition position : EndPosition.values()) {
            List<List<Passage>> branch = bundles.stream()
                    .filter(bundle -> machine.map(id -> needs(bundle, id, EndPosition.MINUS))
                                    .orElse(!bundle.equals(bundles.get(0)))
                            == (position == EndPosition.MINUS))
                    .toList();
            Course course = position == straightOf(section) ? Course.STRAIGHT : Course.DIVERGING;
            Port port = port(node, stem.opposite(), course, section, flat(branch));
            if (branch.size() == 1) {
                tip.accept(branch.get(0), port);
            } else {
                ties.add(new Tie(port, fan(section, branch, stem, tip)));
            }
        }
        return port(node, stem, Course.STRAIGHT, section, flat(bundles));
    }

    /** A machine that each bundle needs in one position, and not all in the same. */
    private static Optional<String> dividingMachine(Section section, List<List<Passage>> bundles) {
        return section.machines().stream()
                .filter(machine -> {
                    long plus = bundles.stream()
                            .filter(bundle -> needs(bundle, machine, EndPosition.PLUS))
                            .count();
                    long minus = bundles.stream()
                            .filter(bundle -> needs(bundle, machine, EndPosition.MINUS))
                            .count();
                    return plus > 0 && minus > 0 && plus + minus == bundles.size();
                })
                .findFirst();
    }

    private static boolean needs(List<Passage> bundle, String machine, EndPosition position) {
        return bundle.stream().allMatch(passage -> passage.points().get(machine) == position);
    }

    private static List<List<Passage>> grouped(List<Passage> passages, Function<Passage, String> neighbour) {
        return List.copyOf(passages.stream()
                .collect(Collectors.groupingBy(neighbour, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    private static List<Passage> flat(List<List<Passage>> bundles) {
        return bundles.stream().flatMap(Collection::stream).toList();
    }

    private void addRoads(LevelCrossing crossing) {
        int first = nodes.size();
        for (String id : crossing.sections()) {
            Leg leg = new Leg(id, plan.section(id).near().get(0));
            Port inner = Objects.requireNonNull(legs.get(leg));
            Node road = add(new Part.Road(crossing));
            ties.add(new Tie(new Port(road, End.FAR, Course.STRAIGHT, inner.way()), inner));
            legs.put(leg, new Port(road, End.NEAR, Course.STRAIGHT, inner.way()));
        }
        nodes.subList(first, nodes.size()).stream().findFirst().ifPresent(road -> road.named = true);
    }

    private static Port port(Node node, End end, Course course, Section section, List<Passage> passages) {
        return new Port(node, end, course, new Way(section.id(), passages));
    }
}
