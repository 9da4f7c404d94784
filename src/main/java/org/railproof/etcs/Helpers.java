package org.railproof.etcs;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.railproof.etcs.Requirements.Requirement;
import org.railproof.etcs.Scenario.Helper;
import org.railproof.etcs.Scenario.Route;
import org.railproof.etcs.Scenario.Track;
import org.railproof.model.Claim;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.subject.Breach;

/** Two published helper functions that no guard reads, each held against what the report's prose says of it. */
final class Helpers {
    private final Scenario scenario;
    private final Trackside trackside;
    private final List<Entry> poolCopy = new ArrayList<>();

    /** Whether the radio block centre's copy of the pool has a route, and whether it ought to. */
    private record Entry(Route route, Variable copied, Variable due) {}

    Helpers(Scenario scenario, Trackside trackside, ModelBuilder builder) {
        this.scenario = scenario;
        this.trackside = trackside;
        if (scenario.has(Helper.POOL_COPY)) {
            for (Route route : trackside.pool()) {
                Variable due = new Variable(Names.of("due", route.id()), Type.bool(), Variable.Role.MONITOR);
                builder.declare(due, 0);
                poolCopy.add(new Entry(route, builder.bool(Names.of("copy", route.id()), false), due));
            }
        }
    }

    /** The effects of asking the centre, which looks up the pool by its region if it passes the request on. */
    Effects asking(Route request) {
        Effects effects = new Effects();
        if (scenario.isInRegion(request)) {
            for (Entry entry : poolCopy) {
                Variable available = trackside.available(entry.route());
                boolean equal = entry.route().asSet().equals(scenario.region());
                boolean overlapping = !Collections.disjoint(entry.route().tracks(), scenario.region());
                effects.set(entry.copied(), and(available.now(), Exprs.bool(equal)));
                effects.set(entry.due(), and(available.now(), Exprs.bool(overlapping)));
            }
        }
        return effects;
    }

    List<Requirement> requirements() {
        List<Requirement> requirements = new ArrayList<>();
        if (scenario.has(Helper.POOL_COPY)) {
            String statement = "The radio block centre's copy has the routes of its region that were available"
                    + " at the last request.";
            requirements.add(Requirements.invariant("COPY", "helper", statement, missingCopies()));
        }
        if (scenario.has(Helper.MEMBERSHIP)) {
            List<Breach> breaches = deniedMembers();
            String statement = "The test whether a track is in a route accepts each of its tracks.";
            Claim claim = new Claim.Initially(Breach.noneOf(breaches));
            requirements.add(new Requirement(new Property("MEMBER", "helper", statement, claim), breaches));
        }
        return requirements;
    }

    private List<Breach> missingCopies() {
        return poolCopy.stream()
                .map(entry -> new Breach(
                        and(entry.due().now(), not(entry.copied().now())),
                        "Route " + entry.route().id() + " was available, but the centre's copy lacks it."))
                .toList();
    }

    private List<Breach> deniedMembers() {
        List<Breach> breaches = new ArrayList<>();
        for (Route route : trackside.pool()) {
            for (Track track : route.tracks()) {
                breaches.add(new Breach(
                        Exprs.bool(!isInRouteAsPublished(track, route)),
                        "It says that " + track.id() + " is not in route " + route.id() + "."));
            }
        }
        return breaches;
    }

    private static boolean isInRouteAsPublished(Track track, Route route) {
        return route.tracks().stream().allMatch(track::equals);
    }
}
