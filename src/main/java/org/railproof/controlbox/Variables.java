package org.railproof.controlbox;

import static org.railproof.model.Exprs.and;
import static org.railproof.model.Exprs.not;
import static org.railproof.model.Exprs.or;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.railproof.distributed.Choice;
import org.railproof.distributed.Names;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;
import org.railproof.model.Type;
import org.railproof.model.Variable;

/** The state of trains and boxes. A box that no train uses never changes, and has no variables. */
final class Variables {
    private final ModelBuilder model;
    private final Map<String, Variable> variables = new HashMap<>();
    private final Map<String, Choice> choices = new HashMap<>();
    private final Map<Box, List<Train>> users = new LinkedHashMap<>();

    Variables(Network network, ModelBuilder model) {
        this.model = model;
        for (Train train : network.trains()) {
            declare(train);
            train.boxes()
                    .forEach(box ->
                            users.computeIfAbsent(box, key -> new ArrayList<>()).add(train));
        }
        users.forEach(this::declare);
    }

    private void declare(Train train) {
        for (Box box : train.boxes().subList(0, train.moves())) {
            declare(Names.variable("passed", train.id(), box.id()), Type.bool(), 0);
        }
        declare(Names.variable("crossing", train.id()), Type.bool(), 0);
        for (Box box : train.boxes()) {
            for (String segment : box.segments()) {
                int initial = startsAt(train, box, segment) ? 1 : 0;
                declare(Names.variable("held", train.id(), box.id(), segment), Type.bool(), initial);
            }
            declare(Names.variable("locks", train.id(), box.id()), Type.bool(), 0);
        }
    }

    private void declare(Box box, List<Train> trains) {
        for (String segment : box.segments()) {
            Optional<Train> first = trains.stream()
                    .filter(train -> startsAt(train, box, segment))
                    .findFirst();
            declare(Names.variable("owner", box.id(), segment), trains, first);
        }
        declare(Names.variable("lockedBy", box.id()), trains, Optional.empty());
        declare(Names.variable("sensor", box.id()), Type.bool(), 0);
        if (box.isPoint()) {
            int initial = box.branches().indexOf(box.linked().orElseThrow());
            declare(Names.variable("link", box.id()), new Type.Enumeration(box.branches()), initial);
        }
    }

    private void declare(String name, Type type, int initial) {
        variables.put(name, model.state(name, type, initial));
    }

    private void declare(String name, List<Train> trains, Optional<Train> initial) {
        Choice choice = Choice.of(
                name, Variable.Role.STATE, trains.stream().map(Train::id).toList());
        model.declare(
                choice.variable(),
                initial.map(train -> choice.valueOf(train.id())).orElse(Choice.NONE));
        choices.put(name, choice);
    }

    private static boolean startsAt(Train train, Box box, String segment) {
        return box.equals(train.box(0)) && segment.equals(train.segment(0));
    }

    List<Box> usedBoxes() {
        return List.copyOf(users.keySet());
    }

    /** A position is a row of flags that only rise, which shows without further argument that no loop moves a train. */
    Variable passed(Train train, int move) {
        return variable("passed", train.id(), train.box(move).id());
    }

    /** The rear of the train is on this segment of its route. */
    Expr at(Train train, int index) {
        return and(reached(train, index), not(reached(train, index + 1)));
    }

    Expr reached(Train train, int index) {
        return 0 < index && index <= train.moves() ? passed(train, index - 1).now() : Exprs.bool(index <= 0);
    }

    Variable crossing(Train train) {
        return variable("crossing", train.id());
    }

    /** The train straddles this box of its route. */
    Expr crosses(Train train, int index) {
        return and(at(train, index), crossing(train).now());
    }

    Expr occupies(Train train, int index) {
        return or(at(train, index), crosses(train, index - 1));
    }

    Expr done(Train train) {
        return and(at(train, train.moves()), not(crossing(train).now()));
    }

    Variable held(Train train, Box box, String segment) {
        return variable("held", train.id(), box.id(), segment);
    }

    /** The train's record that a segment of its route is reserved at a box of its route. */
    Expr holds(Train train, int boxIndex, int segmentIndex) {
        return held(train, train.box(boxIndex), train.segment(segmentIndex)).now();
    }

    Variable locks(Train train, Box box) {
        return variable("locks", train.id(), box.id());
    }

    boolean recordsOwner(Box box, String segment) {
        return choices.containsKey(Names.variable("owner", box.id(), segment));
    }

    Choice owner(Box box, String segment) {
        return Objects.requireNonNull(choices.get(Names.variable("owner", box.id(), segment)));
    }

    Choice lockedBy(Box box) {
        return Objects.requireNonNull(choices.get(Names.variable("lockedBy", box.id())));
    }

    Variable sensor(Box box) {
        return variable("sensor", box.id());
    }

    /** Only a point has this variable. */
    Variable link(Box point) {
        return variable("link", point.id());
    }

    Expr linksTo(Box box, String branch) {
        return box.isPoint() ? link(box).is(branch) : Exprs.bool(box.branches().contains(branch));
    }

    private Variable variable(String kind, String... ids) {
        return Objects.requireNonNull(variables.get(Names.variable(kind, ids)));
    }
}
