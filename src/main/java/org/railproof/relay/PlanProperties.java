package org.railproof.relay;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.railproof.model.Activity;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.station.Names;
import org.railproof.station.Place;
import org.railproof.station.Plan;

/** Collects the properties and activities that come from the plan, under distinct names, with their explanations. */
final class PlanProperties {

    /** Says why a property fails, given what holds in the last state of its counterexample. */
    interface Explanation {
        String of(Predicate<Expr> holds);
    }

    /** A family of properties, each named by a prefix and the id of what it is about. */
    enum Kind {
        COLLISION("collision", "no_collision_"),
        POINTS_LOCKED("derailment", "points_locked_when_occupied_"),
        DERAILING("derailment", "no_derailing_"),
        POINT_POSITION("route", "point_position_"),
        CONFLICT("route", "conflicting_route_"),
        ASPECT("signal", "signal_"),
        EXPECTATION("signal", "signal_exp_"),
        SIGNAL_RELEASE("signal", "signal_release_"),
        ROUTE_RELEASE("release", "train_route_release_"),
        CLOSED_FOR_SIGNAL("level crossing", "crossing_closed_when_green_"),
        CLOSED_FOR_TRAIN("level crossing", "crossing_closed_when_occupied_"),
        OCCUPIED("consistency", "occ_"),
        FREE("consistency", "free_"),
        DIRECTION("consistency", "direction_"),
        JOINT("consistency", "con_"),
        CONFIGURATION("consistency", "points_configuration_");

        private final String group;
        private final String prefix;

        Kind(String group, String prefix) {
            this.group = group;
            this.prefix = prefix;
        }
    }

    /** The properties of one kind about one object. */
    record About(Kind kind, String id) {}

    private final ModelBuilder model;
    private final Plan plan;
    private final Names names;
    private final Map<String, About> abouts = new HashMap<>();
    private final List<String> given = new ArrayList<>();
    private final Map<String, Explanation> explanations = new HashMap<>();
    private final Map<About, List<String>> added = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    PlanProperties(ModelBuilder model, Plan plan, Collection<String> takenNames) {
        this.model = model;
        this.plan = plan;
        this.names = new Names(takenNames);
    }

    void add(Kind kind, String id, String statement, Expr invariant, Explanation explanation) {
        add(kind, id, "", statement, invariant, explanation);
    }

    /** Adds one of several properties of a kind about the same object, told apart by a suffix. */
    void add(Kind kind, String id, String suffix, String statement, Expr invariant, Explanation explanation) {
        String wanted = kind.prefix + id + suffix;
        String name = names.distinct(wanted);
        if (!name.equals(wanted)) {
            warnings.add("two properties would be called " + wanted + ", so this one is " + name + ": " + statement);
        }
        model.property(new Property(name, kind.group, statement, new Claim.Invariant(invariant)));
        given.add(name);
        abouts.put(name, new About(kind, id));
        explanations.put(name, explanation);
        added.computeIfAbsent(new About(kind, id), absent -> new ArrayList<>()).add(name);
    }

    /** Adds something that the subject should be able to do, and without which those properties say little. */
    void addActivity(String wanted, String subject, String statement, Expr goal, List<About> emptied) {
        Property property = new Property(names.distinct(wanted), "route", statement, new Claim.Goal(goal));
        List<String> emptiedNames = emptied.stream()
                .flatMap(about -> added.getOrDefault(about, List.of()).stream())
                .toList();
        given.add(property.name());
        model.activity(new Activity(property, subject, emptiedNames));
    }

    Optional<Explanation> explanation(Property property) {
        return Optional.ofNullable(explanations.get(property.name()));
    }

    List<Place> site(Property property) {
        About about = abouts.get(property.name());
        if (about == null) {
            return List.of();
        }
        return switch (about.kind()) {
            case POINT_POSITION ->
                plan.routesLockedBy(about.id()).stream()
                        .map(route -> Place.Kind.ROUTE.of(route.id()))
                        .toList();
            case CONFLICT, SIGNAL_RELEASE, ROUTE_RELEASE -> List.of(Place.Kind.ROUTE.of(about.id()));
            case ASPECT, EXPECTATION -> List.of(Place.Kind.SIGNAL.of(about.id()));
            case CLOSED_FOR_SIGNAL, CLOSED_FOR_TRAIN -> List.of(Place.Kind.LEVEL_CROSSING.of(about.id()));
            default -> List.of(Place.Kind.SECTION.of(about.id()));
        };
    }

    /** The names of all the properties and activities. */
    List<String> names() {
        return given;
    }

    List<String> warnings() {
        return warnings;
    }
}
