package org.railproof.station;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railproof.station.Place.Kind;

/** The rules for lines, sections, machines, signals and level crossings. */
final class LayoutCheck {
    private final Plan plan;
    private final Findings findings;
    private final Map<String, String> sectionAtLine = new HashMap<>();

    LayoutCheck(Plan plan, Findings findings) {
        this.plan = plan;
        this.findings = findings;
    }

    void run() {
        if (plan.sections().isEmpty()) {
            findings.error(Kind.STATION.of("").at("sections"), "the station has no section");
        }
        plan.sections().forEach(this::checkSection);
        plan.lines().forEach(this::checkLine);
        for (Machine machine : plan.machines()) {
            if (plan.sectionsThrownBy(machine.id()).isEmpty()) {
                findings.error(
                        Kind.MACHINE.of(machine.id()), "machine " + machine.id() + " throws the points of no section");
            }
        }
        plan.signals().forEach(this::checkSignal);
        for (LevelCrossing crossing : plan.levelCrossings()) {
            Place place = Kind.LEVEL_CROSSING.of(crossing.id()).at("sections");
            if (crossing.sections().isEmpty()) {
                findings.error(place, place + " crosses no section");
            }
            findings.allExist(place, crossing.sections(), Kind.SECTION);
        }
    }

    private void checkSection(Section section) {
        Place place = Kind.SECTION.of(section.id());
        if (plan.isLine(section.id())) {
            findings.error(place, section.id() + " is both a line and a section");
        }
        int count = section.neighbours().size();
        if (section.kind() == Section.Kind.PLAIN && (count == 0 || count > 2)) {
            findings.error(
                    place.at("neighbours"),
                    place + " has " + count + " ends; plain track has two, or one at a buffer stop");
            return;
        }
        if (section.kind() == Section.Kind.COMPOUND && section.passages().isEmpty()) {
            findings.error(place.at("neighbours"), place + " has no passage");
        }
        findings.allExist(place.at("machines"), section.machines(), Kind.MACHINE);
        Set<String> seen = new HashSet<>();
        for (String neighbour : section.neighbours()) {
            if (neighbour.equals(section.id())) {
                findings.error(place.at("neighbours"), place + " names itself as a neighbour");
            } else if (!seen.add(neighbour)) {
                findings.error(
                        place.at("neighbours"),
                        place + " names its neighbour " + neighbour + " twice"
                                + (section.kind() == Section.Kind.COMPOUND ? ", as a 'from' and as a 'to'" : ""));
            } else if (findings.exists(place.at("neighbours"), neighbour, Kind.SECTION, Kind.LINE)) {
                checkJoint(section, neighbour, place.at("neighbours"));
            }
        }
        if (seen.size() == count) {
            section.neighbours().forEach(neighbour -> checkPassages(section, neighbour, place.at("neighbours")));
        }
    }

    private void checkJoint(Section section, String neighbour, Place place) {
        if (plan.isSection(neighbour)) {
            List<String> named = plan.section(neighbour).neighbours();
            // A neighbour that names something unknown has its own error, which is the likely cause.
            if (!named.contains(section.id())
                    && !named.isEmpty()
                    && named.stream().allMatch(this::isTrack)) {
                findings.error(
                        place,
                        place + " names " + neighbour + " as a neighbour, but " + neighbour + " does not name "
                                + section.id());
            }
            return;
        }
        if (section.isBranch(neighbour)) {
            findings.error(
                    place,
                    "line " + neighbour + " lies on a branch of " + place + "; put a plain section between them");
        }
        String other = sectionAtLine.putIfAbsent(neighbour, section.id());
        if (other != null) {
            findings.error(
                    place,
                    "line " + neighbour + " adjoins both " + other + " and " + section.id()
                            + "; give each open-line end a name of its own");
        }
    }

    private void checkPassages(Section section, String neighbour, Place place) {
        List<Passage> ways = section.passagesFrom(neighbour);
        for (int i = 0; i < ways.size(); i++) {
            for (Passage earlier : ways.subList(0, i)) {
                if (!earlier.excludes(ways.get(i))) {
                    findings.error(
                            place,
                            "in " + place + ", no machine decides whether a train from " + neighbour + " goes to "
                                    + earlier.beyond(neighbour) + " or to "
                                    + ways.get(i).beyond(neighbour));
                    return;
                }
            }
        }
    }

    private void checkLine(String line) {
        String section = sectionAtLine.get(line);
        if (section == null) {
            findings.warning(Kind.LINE.of(line), "line " + line + " adjoins no section, so no train comes from there");
        } else if (plan.signalBetween(line, section).isEmpty()) {
            findings.warning(Kind.LINE.of(line), "line " + line + " has no entry signal, so no train comes from there");
        }
    }

    private void checkSignal(Signal signal) {
        Place place = Kind.SIGNAL.of(signal.id());
        if (plan.routesFrom(signal.id()).isEmpty()) {
            findings.warning(place, "no route starts from " + place);
        }
        boolean fromExists = findings.exists(place.at("from"), signal.from(), Kind.SECTION, Kind.LINE);
        if (!findings.exists(place.at("to"), signal.to(), Kind.SECTION, Kind.LINE) || !fromExists) {
            return;
        }
        if (!names(signal.from(), signal.to()) && !names(signal.to(), signal.from())) {
            findings.error(
                    place,
                    place + " stands between " + signal.from() + " and " + signal.to() + ", which are not neighbours");
        }
        plan.signalBetween(signal.from(), signal.to())
                .filter(first -> !first.id().equals(signal.id()))
                .ifPresent(first -> findings.error(
                        place,
                        "signals " + first.id() + " and " + signal.id() + " both govern the move from " + signal.from()
                                + " into " + signal.to()));
    }

    private boolean names(String section, String neighbour) {
        return plan.isSection(section) && plan.section(section).neighbours().contains(neighbour);
    }

    private boolean isTrack(String id) {
        return plan.isSection(id) || plan.isLine(id);
    }
}
