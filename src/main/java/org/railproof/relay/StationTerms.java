package org.railproof.relay;

import static org.railproof.model.Exprs.FALSE;
import static org.railproof.model.Exprs.TRUE;
import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.railproof.circuit.CircuitEncoding;
import org.railproof.circuit.Circuits;
import org.railproof.model.Expr;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Variable;
import org.railproof.station.EndPosition;
import org.railproof.station.LevelCrossing;
import org.railproof.station.Machine;
import org.railproof.station.Names;
import org.railproof.station.Passage;
import org.railproof.station.Plan;
import org.railproof.station.Route;
import org.railproof.station.Section;

/** The vocabulary of a station's model, over the current state. Sections, lines, signals and machines are given by id. */
public final class StationTerms {
    private final Plan plan;
    private final CircuitEncoding encoding;
    private final TrainVariables trains;
    private final RuleNames rules;
    private final Map<String, Expr> locked = new HashMap<>();
    private final Map<String, ReleaseMonitor> monitors = new HashMap<>();

    /** Declares every variable, and adds the rules of the circuits. */
    StationTerms(ModelBuilder model, Plan plan, Circuits circuits) {
        this.plan = plan;
        Map<String, Variable> driven = new LinkedHashMap<>();
        drivenRelays(plan).forEach((relay, drawn) -> driven.put(relay, model.bool(relay, drawn)));
        encoding = CircuitEncoding.add(model, circuits, driven);
        List<String> taken = new ArrayList<>(driven.keySet());
        taken.addAll(circuits.declarations().keySet());
        Names names = new Names(taken);
        trains = new TrainVariables(model, plan, names);
        rules = new RuleNames(plan);
        for (Route route : plan.routes()) {
            List<Expr> parts = new ArrayList<>(List.of(not(drawn(route.lock()))));
            route.points().forEach((machine, position) -> parts.add(lies(machine, position)));
            locked.put(route.id(), and(parts));
            monitors.put(route.id(), ReleaseMonitor.declare(model, route, names));
        }
    }

    /** The relays that the environment drives, and whether each is drawn at first. */
    static Map<String, Boolean> drivenRelays(Plan plan) {
        Map<String, Boolean> driven = new LinkedHashMap<>();
        plan.sections().forEach(section -> driven.put(section.relay(), true));
        for (Machine machine : plan.machines()) {
            for (EndPosition position : EndPosition.values()) {
                driven.put(machine.relay(position), machine.normal() == position);
            }
        }
        plan.levelCrossings().forEach(crossing -> driven.put(crossing.closedRelay(), false));
        return driven;
    }

    public Plan plan() {
        return plan;
    }

    /** The circuits' own terms: each relay's variable, its coils, {@code up} and {@code down}. */
    public CircuitEncoding encoding() {
        return encoding;
    }

    public TrainVariables trains() {
        return trains;
    }

    public RuleNames rules() {
        return rules;
    }

    public ReleaseMonitor monitor(Route route) {
        return Objects.requireNonNull(monitors.get(route.id()));
    }

    public Expr idle() {
        return encoding.idle().now();
    }

    public Expr drawn(String relay) {
        return encoding.variable(relay).now();
    }

    /** The section's track relay is drawn. */
    public Expr vacant(String section) {
        return drawn(plan.section(section).relay());
    }

    /** Some train is on the section, whatever its track relay says. */
    public Expr hasTrain(String section) {
        return not(trains.count(section).is(0));
    }

    /** One train lies across the joint; false at a line. */
    public Expr across(String section, String neighbour) {
        return trains.joint(section, neighbour).map(Variable::now).orElse(FALSE);
    }

    /** Exactly one train is on the section, and heads for the neighbour's end. */
    public Expr heads(String section, String neighbour) {
        return and(
                trains.count(section).is(1),
                trains.headingTo(section, neighbour).now());
    }

    /** The machine is detected in the position. */
    public Expr lies(String machine, EndPosition position) {
        return drawn(plan.machine(machine).relay(position));
    }

    /** All the machines are detected in these positions. */
    public Expr lie(Map<String, EndPosition> positions) {
        return and(positions.entrySet().stream()
                .map(need -> lies(need.getKey(), need.getValue()))
                .toList());
    }

    /** The section's points lie for a passage that touches the neighbour; true unless that is on a branch. */
    public Expr set(String section, String neighbour) {
        Section track = plan.section(section);
        return track.isBranch(neighbour)
                ? or(track.passagesFrom(neighbour).stream()
                        .map(passage -> lie(passage.points()))
                        .toList())
                : TRUE;
    }

    /** As {@link #set}, for the passage that the section's train is on. */
    public Expr leads(String section, String neighbour) {
        Section track = plan.section(section);
        return track.isBranch(neighbour) ? carries(section, track.passagesFrom(neighbour)) : TRUE;
    }

    /** One of these passages is set, and the section's train is on no other. */
    public Expr carries(String section, List<Passage> passages) {
        Map<Passage, Variable> via = trains.via(section);
        List<Expr> ways = new ArrayList<>();
        for (Passage passage : passages) {
            Variable used = via.get(passage);
            ways.add(and(used == null ? TRUE : used.now(), lie(passage.points())));
        }
        return or(ways);
    }

    public Expr green(String signal) {
        return drawn(plan.signal(signal).green());
    }

    public Expr red(String signal) {
        return drawn(plan.signal(signal).red());
    }

    /** A driver may go from one to the other: the signal there shows green and not red, or there is none. */
    public Expr pass(String from, String to) {
        return plan.signalBetween(from, to)
                .map(signal -> and(green(signal.id()), not(red(signal.id()))))
                .orElse(TRUE);
    }

    /** The route's lock is dropped, and its points lie right. */
    public Expr locked(Route route) {
        return Objects.requireNonNull(locked.get(route.id()));
    }

    /** The barriers are down. */
    public Expr closed(LevelCrossing crossing) {
        return drawn(crossing.closedRelay());
    }
}
