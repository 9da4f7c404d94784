package org.railproof.relay;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.implies;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.railproof.model.Expr;
import org.railproof.relay.PlanProperties.Kind;
import org.railproof.station.EndPosition;
import org.railproof.station.Route;
import org.railproof.station.Section;

/** The properties of sections: no collision, no derailment, and that the model of the trains is consistent. */
record TrackProperties(PlanProperties properties, StationTerms terms) {

    void addAccidents() {
        terms.plan().sections().forEach(section -> addCollision(section.id()));
        terms.plan().sections().stream()
                .filter(section -> !section.machines().isEmpty())
                .forEach(this::addDerailment);
    }

    void addConsistency() {
        Set<String> earlier = new HashSet<>();
        for (Section section : terms.plan().sections()) {
            addDetection(section);
            addDirection(section.id());
            earlier.add(section.id());
            section.neighbours().stream()
                    .filter(next -> terms.plan().isSection(next) && !earlier.contains(next))
                    .forEach(next -> addJoint(section.id(), next));
            if (!section.machines().isEmpty()) {
                addConfiguration(section);
            }
        }
    }

    private void addCollision(String id) {
        properties.add(
                Kind.COLLISION,
                id,
                "Two trains are never on section " + id + " together.",
                not(terms.trains().count(id).is(2)),
                holds -> "Two trains are on section " + id + ". " + lockedOver(id, holds));
    }

    private String lockedOver(String section, Predicate<Expr> holds) {
        List<String> locked = terms.plan().routesCovering(section).stream()
                .filter(route -> route.path().contains(section) && holds.test(terms.locked(route)))
                .map(Route::id)
                .toList();
        return locked.isEmpty()
                ? "No route over it is locked."
                : "It is locked for " + Phrases.named("route", locked) + ".";
    }

    private void addDerailment(Section section) {
        String id = section.id();
        properties.add(
                Kind.POINTS_LOCKED,
                id,
                "The points in section " + id + " lie in an end position while a train is on them.",
                implies(terms.hasTrain(id), terms.carries(id, section.passages())),
                holds -> "A train is on section " + id + " with no way set for it: " + lying(section, holds) + ".");
        for (String branch : section.neighbours()) {
            Expr set = terms.set(id, branch);
            if (!set.isTrue()) {
                properties.add(
                        Kind.DERAILING,
                        id,
                        "_" + branch,
                        "A train lies across " + id + " and " + branch + " only while the points lead that way.",
                        implies(terms.across(id, branch), set),
                        holds -> "A train lies across " + id + " and " + branch + " while " + lying(section, holds)
                                + ", which does not lead to " + branch + ".");
            }
        }
    }

    private String lying(Section section, Predicate<Expr> holds) {
        return Phrases.list(section.machines().stream()
                .map(machine -> Phrases.lying(terms, machine, holds))
                .toList());
    }

    private void addDetection(Section section) {
        String id = section.id();
        Expr train = terms.hasTrain(id);
        Expr vacant = terms.vacant(id);
        String relay = "track relay " + section.relay();
        PlanProperties.Explanation missed = holds -> "A train is on section " + id + ", but " + relay + " is drawn.";
        PlanProperties.Explanation ghost = holds -> "No train is on section " + id + ", but " + relay + " is dropped.";
        properties.add(
                Kind.OCCUPIED,
                id,
                "A train on section " + id + " drops " + relay + ".",
                implies(train, not(vacant)),
                missed);
        properties.add(
                Kind.OCCUPIED,
                id,
                "_",
                "Only a train on section " + id + " drops " + relay + ".",
                implies(not(vacant), train),
                ghost);
        properties.add(
                Kind.FREE,
                id,
                "With no train on section " + id + ", " + relay + " is drawn.",
                implies(not(train), vacant),
                ghost);
        properties.add(
                Kind.FREE,
                id,
                "_",
                "While " + relay + " is drawn, no train is on section " + id + ".",
                implies(vacant, not(train)),
                missed);
    }

    private void addDirection(String id) {
        List<Expr> marks = new ArrayList<>();
        terms.trains().headings(id).forEach(heading -> marks.add(heading.now()));
        terms.trains().via(id).values().forEach(via -> marks.add(via.now()));
        properties.add(
                Kind.DIRECTION,
                id,
                "Section " + id + " has a direction of travel only while a train is on it.",
                implies(or(marks), terms.hasTrain(id)),
                holds -> "Section " + id + " has a direction of travel, but no train.");
    }

    private void addJoint(String id, String next) {
        properties.add(
                Kind.JOINT,
                id,
                "_" + next,
                "A train across the joint of " + id + " and " + next + " is on both.",
                implies(terms.across(id, next), and(terms.hasTrain(id), terms.hasTrain(next))),
                holds -> "A train lies across the joint of " + id + " and " + next + ", but is not on both.");
    }

    private void addConfiguration(Section section) {
        List<Expr> both = section.machines().stream()
                .map(machine -> and(terms.lies(machine, EndPosition.PLUS), terms.lies(machine, EndPosition.MINUS)))
                .toList();
        properties.add(
                Kind.CONFIGURATION,
                section.id(),
                "The points in section " + section.id() + " are never detected in both positions.",
                implies(terms.idle(), not(or(both))),
                holds -> "Points in section " + section.id() + " are detected in both positions.");
    }
}
