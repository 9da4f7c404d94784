package org.railproof.relay;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.railproof.circuit.CircuitCheck;
import org.railproof.circuit.Circuits;
import org.railproof.input.BadInputException;
import org.railproof.input.Diagnostics;
import org.railproof.input.Source;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.model.Trace;
import org.railproof.output.Text;
import org.railproof.station.Place;
import org.railproof.station.Plan;
import org.railproof.station.StationFile.UnsafeTable;
import org.railproof.subject.Subject;

/**
 * A station with a relay interlocking: its plan, its circuits and the model of both. The factories throw {@link
 * BadInputException} with every breach that they find.
 */
public final class RelayStation implements Subject {
    private final Installation installation;
    private final StationTerms terms;
    private final PlanProperties properties;
    private final Model model;
    private final StepWords words;

    private RelayStation(Installation installation) {
        this.installation = installation;
        ModelBuilder builder = new ModelBuilder(installation.plan().name());
        terms = new StationTerms(builder, installation.plan(), installation.circuits());
        Events events = new Events(builder, terms.encoding().idle());
        TrainRules.add(events, terms);
        TracksideRules.add(events, terms, installation.locking());
        installation.plan().routes().forEach(route -> terms.monitor(route).drive(builder, terms));
        properties = addPlanProperties(builder, terms);
        terms.encoding().addProperties(builder);
        PlanLemmas.add(builder, terms);
        RouteErrands.add(builder, terms);
        model = builder.build();
        words = new StepWords(model, terms);
    }

    public static RelayStation load(Path file) {
        return load(Source.read(file), List.of(), UnsafeTable.REFUSE);
    }

    /** Reads a station file; {@code circuits}, unless empty, replace those that it names. */
    public static RelayStation load(Source source, List<Path> circuits, UnsafeTable unsafe) {
        return new RelayStation(StationLoader.load(source, circuits, unsafe));
    }

    /** A station that comes from no file. The breaches of an unsafe table are warnings. */
    public static RelayStation of(Plan plan, Circuits circuits) {
        return new RelayStation(StationLoader.of(plan, circuits));
    }

    /** The same station with the same relays wired otherwise, as with a fault. The circuits are not checked again. */
    public RelayStation with(Circuits circuits) {
        return new RelayStation(installation.withCircuits(circuits));
    }

    private static PlanProperties addPlanProperties(ModelBuilder builder, StationTerms terms) {
        PlanProperties properties =
                new PlanProperties(builder, terms.plan(), terms.encoding().generatedNames());
        TrackProperties track = new TrackProperties(properties, terms);
        RouteProperties routes = new RouteProperties(properties, terms);
        SignalProperties signals = new SignalProperties(properties, terms);
        track.addAccidents();
        routes.addLocking();
        signals.addSignals();
        routes.addRelease();
        signals.addLevelCrossings();
        track.addConsistency();
        RouteActivities.add(properties, terms);
        Diagnostics clashes = new Diagnostics();
        new CircuitCheck(terms.encoding().circuits(), List.of(), clashes).checkPropertyNames(properties.names());
        clashes.throwIfErrors();
        return properties;
    }

    public Plan plan() {
        return installation.plan();
    }

    public Circuits circuits() {
        return installation.circuits();
    }

    public StationTerms terms() {
        return terms;
    }

    /** The sections, signals, routes or level crossings that a property is about; none for the circuits' own. */
    public List<Place> site(Property property) {
        return properties.site(property);
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public List<Path> sources() {
        return installation.sources();
    }

    @Override
    public String summary() {
        boolean standard = installation.wiring() == Installation.Wiring.STANDARD;
        return "relay station: " + Text.count(plan().sections().size(), "section") + ", "
                + Text.count(plan().routes().size(), "route") + ", "
                + Text.count(circuits().relays().size(), "relay") + (standard ? " in standard circuits" : "");
    }

    @Override
    public List<String> assumptions() {
        return Assumptions.of(installation);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(installation.warnings().stream(), properties.warnings().stream())
                .toList();
    }

    @Override
    public String tell(Trace.Step step, State before, State after) {
        return words.tell(step.rule(), before, after);
    }

    @Override
    public String explain(Property property, List<State> states) {
        Interpreter interpreter = new Interpreter(model);
        State last = states.get(states.size() - 1);
        return properties
                .explanation(property)
                .map(explanation -> explanation.of(formula -> interpreter.holds(formula, last)))
                .or(() -> terms.encoding().explain(property, states))
                .orElseGet(() -> Subject.super.explain(property, states));
    }
}
