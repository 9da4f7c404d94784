package org.railproof.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railproof.drawing.layout.Way;
import org.railproof.model.Expr;
import org.railproof.model.Interpreter;
import org.railproof.model.State;
import org.railproof.relay.StationTerms;
import org.railproof.station.EndPosition;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Passage;
import org.railproof.station.Plan;
import org.railproof.station.Route;
import org.railproof.station.Section;
import org.railproof.station.Signal;

/** What a state of a station's model looks like from the signal box. */
public final class Situation {
    private final StationTerms terms;
    private final Plan plan;
    private final Interpreter interpreter;
    private final State state;
    private final List<Route> lockedRoutes;
    private final Map<String, List<Reservation>> reservations = new HashMap<>();

    /** What is on a section. Only the foremost section of a train shows where it heads. */
    enum Train {
        NONE,
        BODY,
        TO_NEAR_END,
        TO_FAR_END,
        DERAILED,
        COLLISION
    }

    enum Aspect {
        STOP,
        PROCEED,
        DARK,
        BOTH
    }

    /** What a stretch of track is used for, the most pressing first. */
    enum Use {
        OCCUPIED,
        LOCKED,
        OVERLAP,
        FREE
    }

    private record Reservation(Route route, String entry, Use use) {
        boolean takes(Passage passage) {
            return passage.touches(entry)
                    && passage.points().entrySet().stream()
                            .noneMatch(need -> route.points().get(need.getKey())
                                    == need.getValue().opposite());
        }
    }

    public Situation(StationTerms terms, Interpreter interpreter, State state) {
        this.terms = terms;
        this.interpreter = interpreter;
        this.state = state;
        plan = terms.plan();
        lockedRoutes = plan.routes().stream()
                .filter(route -> holds(terms.locked(route)))
                .toList();
        lockedRoutes.forEach(this::reserve);
    }

    private void reserve(Route route) {
        String entry = plan.signal(route.signal()).from();
        for (String section : route.covered()) {
            Use use = route.path().contains(section) ? Use.LOCKED : Use.OVERLAP;
            reservations.computeIfAbsent(section, key -> new ArrayList<>()).add(new Reservation(route, entry, use));
            entry = section;
        }
    }

    public List<String> lockedRoutes() {
        return lockedRoutes.stream().map(Route::id).toList();
    }

    /** What is on the piece of a section that has these passages. */
    Train trainOn(Section section, List<Passage> piece) {
        boolean here = carriesTrain(section, piece)
                || piece.stream().anyMatch(passage -> liesAcross(section, List.of(passage.from(), passage.to())));
        return here ? trainOn(section) : Train.NONE;
    }

    private Train trainOn(Section section) {
        int count = state.get(terms.trains().count(section.id()));
        if (count != 1) {
            return count == 0 ? Train.NONE : Train.COLLISION;
        }
        if (headsFor(section, section.near())) {
            return liesAcross(section, section.near()) ? Train.BODY : Train.TO_NEAR_END;
        }
        // A train that heads for no neighbour has derailed, or faces a buffer stop.
        if (section.far().isEmpty() || headsFor(section, section.far())) {
            return liesAcross(section, section.far()) ? Train.BODY : Train.TO_FAR_END;
        }
        return Train.DERAILED;
    }

    private boolean headsFor(Section section, List<String> end) {
        return holds(terms.heads(section.id(), end.get(0)));
    }

    private boolean liesAcross(Section section, List<String> end) {
        return end.stream().anyMatch(neighbour -> holds(terms.across(section.id(), neighbour)));
    }

    Aspect aspectOf(Signal signal) {
        boolean red = holds(terms.red(signal.id()));
        if (holds(terms.green(signal.id()))) {
            return red ? Aspect.BOTH : Aspect.PROCEED;
        }
        return red ? Aspect.STOP : Aspect.DARK;
    }

    /** Empty while the points are between their end positions. */
    Optional<EndPosition> positionOf(String machine) {
        return List.of(EndPosition.values()).stream()
                .filter(position -> plan.isMachine(machine) && holds(terms.lies(machine, position)))
                .findFirst();
    }

    boolean isClosed(LevelCrossing crossing) {
        return holds(terms.closed(crossing));
    }

    boolean isSet(Passage passage) {
        return holds(terms.lie(passage.points()));
    }

    Use useOf(Way way) {
        if (!plan.isSection(way.owner())) {
            return Use.FREE;
        }
        if (holds(terms.hasTrain(way.owner())) && carriesTrain(plan.section(way.owner()), way.passages())) {
            return Use.OCCUPIED;
        }
        return reservations.getOrDefault(way.owner(), List.of()).stream()
                .filter(held ->
                        way.passages().isEmpty() || way.passages().stream().anyMatch(held::takes))
                .map(Reservation::use)
                .sorted()
                .findFirst()
                .orElse(Use.FREE);
    }

    /** A train is on the way that is set for it, and on any branch that it has run into while that was not set. */
    private boolean carriesTrain(Section section, List<Passage> passages) {
        boolean onWrongBranch = section.neighbours().stream()
                .anyMatch(neighbour -> holds(terms.across(section.id(), neighbour))
                        && !holds(terms.set(section.id(), neighbour))
                        && passages.stream().allMatch(passage -> passage.touches(neighbour)));
        return passages.size() == section.passages().size()
                || onWrongBranch
                || holds(terms.carries(section.id(), passages));
    }

    private boolean holds(Expr formula) {
        return interpreter.holds(formula, state);
    }
}
