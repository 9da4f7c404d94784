package org.railproof.snapshot;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Type;
import org.railproof.model.Variable;
import org.railproof.snapshot.Topology.Move;
import org.railproof.snapshot.Topology.Side;

/** The variables of a snapshot, with each train's area. They have the values of a given snapshot, or are free. */
final class Scene {
    /** Any breach involves at most two trains, and no condition suffers when the others are taken away. */
    static final List<String> ANY_TRAINS = List.of("t1", "t2");

    private static final Type POSITION = Type.Enumeration.of("left", "right");

    final Topology topology;
    final Reach reach;
    final List<Train> trains = new ArrayList<>();
    private final Optional<Snapshot> given;
    private final ModelBuilder builder;
    private final Map<String, Expr> liesRight = new HashMap<>();
    private final Map<String, Expr> interlocked = new HashMap<>();
    private final Map<String, Expr> proceed = new HashMap<>();

    /** A train that is on no section is absent. */
    record Train(String id, Expr autonomous, Function<String, Expr> isOn, Function<String, Expr> area) {}

    Scene(Topology topology, Optional<Snapshot> given, ModelBuilder builder) {
        this.topology = topology;
        this.given = given;
        this.builder = builder;
        reach = new Reach(topology);
        for (String points : topology.points().keySet()) {
            Variable position = declare(
                    "pos[" + points + "]", POSITION, it -> it.positions().get(points) == Side.RIGHT);
            liesRight.put(points, position.is("right"));
            interlocked.put(
                    points, flag("ilk[" + points + "]", it -> !it.manual().contains(points)));
        }
        for (String signal : topology.signals().values()) {
            proceed.put(signal, flag("go[" + signal + "]", it -> it.proceed().contains(signal)));
        }
        given.map(it -> it.trains().stream().map(Snapshot.Train::id).toList())
                .orElse(ANY_TRAINS)
                .forEach(this::addTrain);
    }

    private void addTrain(String id) {
        int slot = trains.size();
        Expr autonomous =
                flag("auto[" + (slot + 1) + "]", it -> it.trains().get(slot).kind() == Snapshot.Kind.AUTO);
        Map<String, Expr> under = new HashMap<>();
        for (String section : topology.sections()) {
            String name = "o[" + (slot + 1) + "," + section + "]";
            under.put(section, flag(name, it -> it.trains().get(slot).sections().contains(section)));
        }
        Function<String, Expr> isOn = section -> Objects.requireNonNull(under.get(section));
        trains.add(new Train(id, autonomous, isOn, reach.from(isOn, this::isOpen)));
    }

    private Expr flag(String name, Predicate<Snapshot> value) {
        return declare(name, Type.bool(), value).now();
    }

    private Variable declare(String name, Type type, Predicate<Snapshot> value) {
        Variable variable = new Variable(name, type, Variable.Role.STATE);
        return given.map(it -> builder.declare(variable, value.test(it) ? 1 : 0))
                .orElseGet(() -> builder.declare(variable));
    }

    Expr lies(String points, Side side) {
        Expr right = Objects.requireNonNull(liesRight.get(points));
        return side == Side.RIGHT ? right : not(right);
    }

    /** False for a section without points. */
    Expr isManual(String section) {
        return not(interlocked.getOrDefault(section, Exprs.TRUE));
    }

    Expr showsProceed(String signal) {
        return Objects.requireNonNull(proceed.get(signal));
    }

    Expr isPresent(Train train) {
        return or(topology.sections().stream().map(train.isOn()).toList());
    }

    /** Only the points that are left restrict a move. */
    private Expr isOpen(Move move) {
        String signal = topology.signals().get(move);
        return and(
                signal == null ? Exprs.TRUE : showsProceed(signal),
                topology.branchOf(move)
                        .map(side -> or(isManual(move.from()), lies(move.from(), side)))
                        .orElse(Exprs.TRUE));
    }
}
