package org.railproof.twophase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railproof.model.Errand;
import org.railproof.model.Expr;
import org.railproof.model.Exprs;
import org.railproof.model.ModelBuilder;

/** Advice to simulation: run one train home, or all of them one after another. */
record Errands(Variables state, ModelBuilder model) {

    void add() {
        List<Cab> order = orderOfDeparture();
        if (order.size() == state.cabs().size()) {
            model.errand(new Errand(
                    Exprs.and(order.stream().map(Errands::ready).toList()),
                    1.0,
                    order.stream().flatMap(cab -> journey(cab).stream()).toList()));
        }
        state.cabs().forEach(cab -> model.errand(new Errand(ready(cab), 1.0, journey(cab))));
    }

    /** As many trains as can run in turn. One that may go next never spoils the turn of another. */
    private List<Cab> orderOfDeparture() {
        List<Cab> waiting = new ArrayList<>(state.cabs());
        List<Cab> order = new ArrayList<>();
        for (Optional<Cab> next = nextOf(waiting); next.isPresent(); next = nextOf(waiting)) {
            order.add(next.get());
            waiting.remove(next.get());
        }
        return order;
    }

    private Optional<Cab> nextOf(List<Cab> waiting) {
        return waiting.stream()
                .filter(cab -> waiting.stream().allMatch(other -> mayPrecede(cab.train(), other.train())))
                .findFirst();
    }

    private boolean mayPrecede(Train first, Train second) {
        return first.equals(second)
                || !(passes(first, second.element(0)) || passes(second, first.element(first.lastLeg())));
    }

    private boolean passes(Train train, String element) {
        return state.node(element).holder().ids().contains(train.id());
    }

    private static Expr ready(Cab cab) {
        return cab.mode().is(Cab.READY);
    }

    private static List<Errand.Stage> journey(Cab cab) {
        Train train = cab.train();
        List<Errand.Stage> stages = new ArrayList<>();
        stages.add(new Errand.Stage(
                List.of(TrainRules.requestRule(train)), cab.mode().is(Cab.MOVING)));
        IntStream.range(train.start(), train.end())
                .forEach(from ->
                        stages.add(new Errand.Stage(List.of(TrainRules.moveRule(train, from)), cab.at(from + 1))));
        return stages;
    }
}
