package org.railproof.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Machine;
import org.railproof.station.Plan;
import org.railproof.station.Section;
import org.railproof.station.Signal;

/** Track work joined at random, so with every kind of loop and with crossings that no drawing can avoid. */
final class RandomLayouts {
    private RandomLayouts() {}

    static Plan of(long seed) {
        Random random = new Random(seed);
        List<List<String>> neighbours = new ArrayList<>();
        List<int[]> legs = new ArrayList<>();
        for (int i = 0; i < 2 + seed % 9; i++) {
            neighbours.add(new ArrayList<>(Collections.nCopies(2 + random.nextInt(3), "")));
            for (int leg = 0; leg < neighbours.get(i).size(); leg++) {
                legs.add(new int[] {i, leg});
            }
        }
        Collections.shuffle(legs, random);
        List<Section> sections = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        while (!legs.isEmpty()) {
            int[] one = legs.remove(0);
            String from = "S" + one[0];
            String link = "t" + "_".repeat(random.nextInt(6)) + legs.size();
            if (legs.isEmpty() || legs.get(0)[0] == one[0] || random.nextInt(4) == 0) {
                boolean open = random.nextBoolean();
                lines.addAll(open ? List.of("L" + link) : List.of());
                sections.add(open ? Section.plain(link, "", from, "L" + link) : Section.bufferStop(link, "", from));
                neighbours.get(one[0]).set(one[1], link);
                continue;
            }
            int[] other = legs.remove(0);
            String to = "S" + other[0];
            boolean direct = random.nextBoolean() && !neighbours.get(one[0]).contains(to);
            sections.addAll(direct ? List.of() : List.of(Section.plain(link, "", from, to)));
            neighbours.get(one[0]).set(one[1], direct ? to : link);
            neighbours.get(other[0]).set(other[1], direct ? from : link);
        }
        for (int i = 0; i < neighbours.size(); i++) {
            sections.add(section("S" + i, neighbours.get(i), random));
        }
        return furnished(lines, sections, random);
    }

    private static Section section(String id, List<String> ends, Random random) {
        if (ends.size() < 4) {
            return ends.size() == 2
                    ? Section.plain(id, "", ends.get(0), ends.get(1))
                    : Section.points(id, "", ends.get(0), ends.get(1), ends.get(2), "m" + id);
        }
        List<String> near = ends.subList(0, 2);
        List<String> far = ends.subList(2, 4);
        Section slip = Section.doubleSlip(id, "", near, far, List.of("a" + id, "b" + id));
        return switch (random.nextInt(4)) {
            case 0 -> Section.crossing(id, "", near, far);
            case 1 -> Section.singleSlip(id, "", near, far, List.of("m" + id));
            case 2 -> Section.compound(id, "", slip.passages().subList(0, 3 + random.nextInt(2)));
            default -> slip;
        };
    }

    private static Plan furnished(List<String> lines, List<Section> sections, Random random) {
        List<Signal> signals = new ArrayList<>();
        for (Section section : sections) {
            section.neighbours().stream()
                    .filter(neighbour -> random.nextInt(3) == 0)
                    .forEach(neighbour ->
                            signals.add(new Signal("G" + signals.size(), neighbour, section.id(), "", "")));
        }
        List<Machine> machines = sections.stream()
                .flatMap(section -> section.machines().stream())
                .map(id -> new Machine(id, "", ""))
                .toList();
        List<LevelCrossing> roads = List.of(new LevelCrossing("Road", List.of("S0", "S1"), "", ""));
        return new Plan("Random", lines, sections, machines, signals, roads, List.of());
    }
}
