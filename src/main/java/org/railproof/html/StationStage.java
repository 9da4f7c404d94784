package org.railproof.html;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railproof.drawing.PlanDrawing;
import org.railproof.drawing.Point;
import org.railproof.drawing.Situation;
import org.railproof.model.Interpreter;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.relay.RelayStation;
import org.railproof.station.Place;
import org.railproof.station.Plan;
import org.railproof.subject.Subject;

/** The plan on which a station's traces play. */
final class StationStage {
    private final RelayStation station;
    private final PlanDrawing drawing;
    private final Interpreter interpreter;

    /** The state of each live element of the drawing, and the routes that are locked. */
    record Scene(List<String> elements, List<String> lockedRoutes) {
        static final Scene NONE = new Scene(List.of(), List.of());
    }

    private StationStage(RelayStation station) {
        this.station = station;
        drawing = new PlanDrawing(station.plan());
        interpreter = new Interpreter(station.model());
    }

    static Optional<StationStage> of(Subject subject) {
        return subject instanceof RelayStation station ? Optional.of(new StationStage(station)) : Optional.empty();
    }

    String svg() {
        return drawing.svg();
    }

    Scene scene(State state) {
        Situation situation = new Situation(station.terms(), interpreter, state);
        return new Scene(drawing.states(situation), situation.lockedRoutes());
    }

    /** Where a violation of the property is to be marked. */
    List<Point> marks(Property property) {
        return station.site(property).stream().flatMap(this::places).distinct().toList();
    }

    private Stream<Point> places(Place place) {
        Plan plan = station.plan();
        return switch (place.kind()) {
            case SECTION -> drawing.placesOfSection(place.id()).stream();
            case SIGNAL -> Stream.of(drawing.placeOfSignal(place.id()));
            case ROUTE -> Stream.of(drawing.placeOfSignal(plan.route(place.id()).signal()));
            case MACHINE ->
                plan.sectionsThrownBy(place.id()).stream()
                        .flatMap(section -> drawing.placesOfSection(section.id()).stream());
            case LEVEL_CROSSING -> Stream.of(drawing.placeOfRoad(place.id()));
            case STATION, LINE -> Stream.empty();
        };
    }
}
