package org.railproof.snapshot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.railproof.model.Claim;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.Interpreter;
import org.railproof.model.Model;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Property;
import org.railproof.model.State;
import org.railproof.output.Text;
import org.railproof.snapshot.Condition.Level;
import org.railproof.snapshot.Topology.Side;
import org.railproof.subject.Breach;
import org.railproof.subject.Subject;

/** A model without rules, whose initial states are one given snapshot or all snapshots. */
final class SnapshotSubject implements Subject {
    private final Path source;
    private final Optional<Snapshot> given;
    private final Scene scene;
    private final Conditions conditions;
    private final Map<String, Collection<Condition>> claimed = new HashMap<>();
    private final Model model;

    private SnapshotSubject(
            String name, Path source, Topology topology, Optional<Snapshot> given, List<Query> queries) {
        this.source = source;
        this.given = given;
        ModelBuilder builder = new ModelBuilder(name);
        scene = new Scene(topology, given, builder);
        conditions = new Conditions(scene);
        if (given.isPresent()) {
            Level.REQ.conditions().forEach(condition -> builder.property(judge(condition)));
            Level.IMPL.conditions().forEach(condition -> builder.property(judge(condition)));
        }
        queries.forEach(query -> builder.property(ask(query)));
        model = builder.build();
    }

    static SnapshotSubject judging(String name, Path source, Topology topology, Snapshot snapshot) {
        return new SnapshotSubject(name, source, topology, Optional.of(snapshot), List.of());
    }

    static SnapshotSubject asking(String name, Path source, Topology topology, List<Query> queries) {
        return new SnapshotSubject(name, source, topology, Optional.empty(), queries);
    }

    private Property judge(Condition condition) {
        claimed.put(condition.name(), List.of(condition));
        Claim claim = new Claim.Initially(conditions.hold(List.of(condition)));
        return new Property(condition.name(), condition.level.title, condition.statement, claim);
    }

    private Property ask(Query query) {
        claimed.put(query.name(), query.proved());
        Expr premise = conditions.hold(query.premises());
        Expr allPresent = Exprs.and(scene.trains.stream().map(scene::isPresent).toList());
        Claim claim = query.proved().isEmpty()
                ? new Claim.Goal(Exprs.and(premise, allPresent))
                : new Claim.Initially(Exprs.implies(premise, conditions.hold(query.proved())));
        return new Property(query.name(), "query", query.statement(), claim);
    }

    /** How the given snapshot breaks S3 to S5, as diagnostics word it. */
    List<String> malformations() {
        List<String> faults = new ArrayList<>();
        for (Condition rule : Level.FORM.conditions()) {
            for (String account : accounts(List.of(rule), model.initialState().orElseThrow())) {
                String clause = Character.toLowerCase(account.charAt(0)) + account.substring(1, account.length() - 1);
                faults.add(clause + " (" + rule + ")");
            }
        }
        return faults;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public List<Path> sources() {
        return List.of(source);
    }

    @Override
    public String summary() {
        Topology topology = scene.topology;
        return "%s: %s, %s, %s"
                .formatted(
                        given.map(snapshot -> "station snapshot with "
                                        + Text.count(snapshot.trains().size(), "train"))
                                .orElse("all snapshots of a station"),
                        Text.count(topology.sections().size(), "section"),
                        Text.count(topology.points().size(), "point"),
                        Text.count(topology.signals().size(), "signal"));
    }

    @Override
    public List<String> assumptions() {
        return List.of(
                "A snapshot is one moment: points and signals stay as they are, and no move is modelled.",
                "Trains on the open line do not exist, so signals to and from it change no verdict. Place an"
                        + " approaching train on the boundary section.",
                "Trains have no heading: an area spreads both ways, and other trains do not block it.");
    }

    @Override
    public List<String> findings() {
        return model.initialState().map(this::describeTrains).orElse(List.of());
    }

    @Override
    public String explain(Property property, List<State> states) {
        State state = states.get(0);
        List<String> sentences = new ArrayList<>(accounts(claimed.getOrDefault(property.name(), List.of()), state));
        if (given.isEmpty()) {
            sentences.addAll(describeTrains(state));
            sentences.addAll(describeSettings(state));
        }
        return String.join(" ", sentences);
    }

    private List<String> accounts(Collection<Condition> broken, State state) {
        return Breach.accounts(conditions.breachesOf(broken), new Interpreter(model), state, state);
    }

    private List<String> describeTrains(State state) {
        Interpreter interpreter = new Interpreter(model);
        List<String> sections = scene.topology.sections();
        return scene.trains.stream()
                .filter(train -> interpreter.holds(scene.isPresent(train), state))
                .map(train -> "Train %s (%s) is on %s; its area is %s."
                        .formatted(
                                train.id(),
                                interpreter.holds(train.autonomous(), state) ? "autonomous" : "fixed route",
                                those(sections, train.isOn(), state),
                                those(sections, train.area(), state)))
                .toList();
    }

    private List<String> describeSettings(State state) {
        Collection<String> points = scene.topology.points().keySet();
        return List.of(
                "Points lying left: " + those(points, id -> scene.lies(id, Side.LEFT), state) + ".",
                "Lying right: " + those(points, id -> scene.lies(id, Side.RIGHT), state) + ".",
                "Worked by hand: " + those(points, scene::isManual, state) + ".",
                "Signals at proceed: " + those(scene.topology.signals().values(), scene::showsProceed, state) + ".");
    }

    private String those(Collection<String> ids, Function<String, Expr> test, State state) {
        Interpreter interpreter = new Interpreter(model);
        List<String> found = ids.stream()
                .filter(id -> interpreter.holds(test.apply(id), state))
                .toList();
        return found.isEmpty() ? "none" : String.join(", ", found);
    }
}
