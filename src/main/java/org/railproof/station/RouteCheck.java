package org.railproof.station;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.railproof.station.Place.Kind;

/** The rules for one route on its own. */
final class RouteCheck {
    private final Plan plan;
    private final Route route;
    private final Findings findings;
    private final Place place;

    RouteCheck(Plan plan, Route route, Findings findings) {
        this.plan = plan;
        this.route = route;
        this.findings = findings;
        this.place = Kind.ROUTE.of(route.id());
    }

    void run() {
        boolean signalExists = findings.exists(place.at("signal"), route.signal(), Kind.SIGNAL);
        boolean pathExists = findings.allExist(place.at("path"), route.path(), Kind.SECTION);
        boolean overlapExists = findings.allExist(place.at("overlap"), route.overlap(), Kind.SECTION);
        findings.allExist(place.at("points"), route.points().keySet(), Kind.MACHINE);
        findings.allExist(place.at("stop"), route.stop(), Kind.SIGNAL);
        findings.allExist(place.at("conflicts"), route.conflicts(), Kind.ROUTE);
        if (route.stop().contains(route.signal())) {
            findings.error(place.at("stop"), place + " lists its own signal " + route.signal() + " in stop");
        }
        if (route.path().isEmpty()) {
            findings.error(place.at("path"), place + " has an empty path");
            return;
        }
        checkRelease();
        boolean startsRight = signalExists && checkStart(plan.signal(route.signal()));
        if (pathExists && overlapExists) {
            checkWalk(startsRight ? List.of(plan.signal(route.signal()).from()) : List.of());
        }
    }

    private boolean checkStart(Signal signal) {
        String first = route.path().get(0);
        if (!plan.isSection(signal.to()) && !plan.isLine(signal.to())) {
            return false;
        }
        String behind = "signal " + signal.id() + " leads into " + signal.to();
        if (!first.equals(signal.to()) && plan.isSection(first)) {
            findings.error(place.at("path"), "the path of " + place + " starts at " + first + ", but " + behind);
        }
        String given = route.signalRelease();
        if (!given.equals(first)
                && findings.exists(place.at("signal_release"), given, Kind.SECTION)
                && !given.equals(signal.to())) {
            findings.error(
                    place.at("signal_release"), place + " has " + given + " as its signal_release, but " + behind);
        }
        return first.equals(signal.to());
    }

    private void checkRelease() {
        Place at = place.at("release");
        List<String> release = route.release();
        if (release.equals(Route.defaultRelease(route.path())) || !findings.allExist(at, release, Kind.SECTION)) {
            return;
        }
        if (release.size() != 2) {
            findings.error(
                    at,
                    "the release of " + place + " is " + release + ", but must name two sections"
                            + (route.path().size() == 1 ? ", or the only one of its path" : ""));
        } else if (Collections.indexOfSubList(route.covered(), release) < 0
                && route.covered().stream().allMatch(plan::isSection)) {
            findings.error(
                    at,
                    "the release of " + place + " is " + release
                            + ", but must be two adjoining sections of its path or overlap, in travel order");
        }
    }

    /** Follows the covered sections; {@code approach} holds where the train comes from, if that is known. */
    private void checkWalk(List<String> approach) {
        List<String> covered = route.covered();
        for (int i = 0; i < covered.size(); i++) {
            Section section = plan.section(covered.get(i));
            List<String> before = i == 0 ? approach : covered.subList(i - 1, i);
            List<String> after = covered.subList(i + 1, Math.min(i + 2, covered.size()));
            Place at = place.at(i + 1 < route.path().size() || route.overlap().isEmpty() ? "path" : "overlap");
            if (!section.neighbours().containsAll(after)) {
                if (!plan.section(after.get(0)).neighbours().contains(section.id())) {
                    findings.error(
                            at,
                            place + " goes from " + section.id() + " to " + after.get(0)
                                    + ", which are not neighbours");
                }
            } else if (section.neighbours().containsAll(before)) {
                checkPassage(section, before, after, at);
            }
        }
    }

    private void checkPassage(Section section, List<String> before, List<String> after, Place at) {
        boolean through = !before.isEmpty() && !after.isEmpty();
        if (through && section.passage(before.get(0), after.get(0)).isEmpty()) {
            String why = before.equals(after)
                    ? "it turns back"
                    : section.kind() == Section.Kind.POINTS ? "that is from branch to branch" : "no passage joins them";
            findings.error(
                    at,
                    place + " goes from " + before.get(0) + " through " + section.id() + " to " + after.get(0)
                            + ", but " + why);
            return;
        }
        section.passages().stream()
                .filter(passage -> before.stream().allMatch(passage::touches)
                        && after.stream().allMatch(passage::touches))
                .min(Comparator.comparingLong(this::unmetNeeds))
                .ifPresent(passage -> passage.points().entrySet().forEach(need -> checkPosition(section, need)));
    }

    private long unmetNeeds(Passage passage) {
        return passage.points().entrySet().stream()
                .filter(need -> route.points().get(need.getKey()) != need.getValue())
                .count();
    }

    private void checkPosition(Section section, Map.Entry<String, EndPosition> need) {
        EndPosition given = route.points().get(need.getKey());
        if (given == null && route.points().keySet().stream().allMatch(plan::isMachine)) {
            findings.unsafe(
                    place.at("points"),
                    place + " covers section " + section.id() + ", but gives its machine " + need.getKey()
                            + " no position");
        } else if (given == need.getValue().opposite()) {
            findings.unsafe(
                    place.at("points"),
                    place + " sets machine " + need.getKey() + " to " + given + ", but its way through section "
                            + section.id() + " needs " + need.getValue());
        }
    }
}
